import { html } from 'hono/html';
import { decodePdu, type Pdu, type PduPart } from '../../www/pdu/index.js';
import { inspectPdu } from '../../www/pdu/inspect.js';
import { PRESETS } from './behaviours.js';
import type { Received } from './mmsc.js';

type Markup = ReturnType<typeof html>;

const LONGEST_EXCERPT = 600;

const size = (bytes: number): string => (bytes < 1024 ? `${bytes} B` : `${(bytes / 1024).toFixed(1)} KB`);
const bare = (address: string): string => address.replace(/\/TYPE=\w+$/i, '');

function partRow({ contentType, contentLocation, contentId, parameters, data, text }: PduPart): Markup {
  const excerpt = text && (text.length > LONGEST_EXCERPT ? `${text.slice(0, LONGEST_EXCERPT)}…` : text);
  return html`<li>
    <bdi>${contentLocation ?? parameters.name ?? contentId ?? 'Unnamed'}</bdi>
    <span class="muted">${contentType}, ${size(data.length)}</span>
    ${contentType === 'text/plain' && excerpt ? html`<q dir="auto">${excerpt}</q>` : ''}
  </li>`;
}

function addresses(pdu: Pdu): Markup[] {
  const from = pdu.from === '<insert address>' ? 'Left for the carrier to fill in' : pdu.from;
  const rows = { From: from ? [from] : [], To: pdu.to, Cc: pdu.cc, Bcc: pdu.bcc };
  return Object.entries(rows)
    .filter(([, list]) => list.length > 0)
    .map(
      ([label, list]) =>
        html`<dt>${label}</dt>
          <dd>${list.map(bare).join(', ')}</dd>`,
    );
}

async function card({ id, at, bytes, refusal, fault }: Received): Promise<Markup> {
  const [pdu, { headers }] = await Promise.all([decodePdu(bytes).catch(() => undefined), inspectPdu(bytes)]);
  const url = `/sandbox/messages/${id}`;
  const state = refusal ? 'Refused' : fault ? 'Taken, not confirmed' : 'Accepted';
  return html`<article data-id="${id}" class="${refusal ? 'refused' : 'accepted'}">
    ${pdu?.parts.length && !refusal ? html`<mms-player src="${url}" controls></mms-player>` : ''}
    <div class="facts">
      <p class="muted">
        <strong class="state">${state}</strong>
        <time datetime="${at.toISOString()}">${at.toLocaleTimeString('en-GB')}</time> · ${size(bytes.length)}
      </p>
      <h2 dir="auto">${pdu?.subject || 'No subject'}</h2>
      ${refusal ? html`<p class="refusal">${refusal}</p>` : ''}
      <dl>${pdu ? addresses(pdu) : ''}</dl>
      <ul>
        ${pdu?.parts.map(partRow)}
      </ul>
      <details>
        <summary>All headers</summary>
        <dl class="headers">
          ${headers.map(
            ({ name, value }) =>
              html`<dt>${name}</dt>
                <dd>${value}</dd>`,
          )}
        </dl>
      </details>
      <a href="${url}" download="message.mms">Download the M-Send.req</a>
    </div>
  </article>`;
}

/** `preset` is the index of the behaviour that is waiting for the next message, or -1. */
export async function inboxPage(received: Received[], preset: number): Promise<Markup> {
  const cards = await Promise.all(received.map(card));
  const options = PRESETS.map(
    ([label, list], index) =>
      html`<option value="${JSON.stringify(list)}" ${index === preset ? 'selected' : ''}>${label}</option>`,
  );
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Sandbox inbox</title>
        <link rel="icon" href="data:," />
        <link rel="stylesheet" href="/inbox.css" />
        <script type="module" src="/pkg/mms-composer.js"></script>
        <script type="module" src="/inbox.js"></script>
      </head>
      <body>
        <header>
          <a href="/">Back to the cards</a>
          <h1>Sandbox inbox</h1>
          <p class="notice">
            <strong>Nothing was delivered to a phone.</strong> This stand-in for a carrier checks each message
            and keeps the latest in memory until it stops.
          </p>
          <div class="controls">
            <label
              >With the next message
              <select>
                ${options}
              </select></label
            >
            <button type="button" ${cards.length ? '' : 'disabled'}>Empty the inbox</button>
          </div>
        </header>
        <main>
          ${cards.length ? cards : html`<p class="empty">No messages yet. They appear here as they arrive.</p>`}
        </main>
      </body>
    </html>`;
}
