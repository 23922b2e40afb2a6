// The choices of an SMS, e-mail, call or link, and the confirmation that each one needs.
import { html, nothing, type TemplateResult } from 'lit';
import type { InteractivityLink, InteractivityOffer } from '../../bcast/index.js';
import { authored, glyph, note, type Scene, wholeSeconds } from './pieces.js';
import type { Pending } from './session.js';

/** One SMS. */
const LONGEST_INPUT = 160;

export function choose({ session, stage }: Scene, offer: InteractivityOffer, choice: number): void {
  stage.trouble = undefined;
  try {
    session.choose(offer, choice);
    stage.focus('#question');
  } catch (error) {
    stage.trouble = error;
  }
}

export function renderChoices(scene: Scene, offer: InteractivityOffer): TemplateResult {
  const drawn = offer.choices.map(({ picture }) => scene.pictures.render(picture));
  return html`<div
    class="choices ${drawn.some(Boolean) ? 'pictured' : ''}"
    role="group"
    aria-labelledby="lead"
  >
    ${offer.choices.map(({ label, picture }, index) => {
      const isReplaced = drawn[index] && picture?.override;
      return html`<button id="choice-${index}" part="choice" @click=${() => choose(scene, offer, index)}>
        ${drawn[index] ?? glyph(offer.kind)}
        <span class=${isReplaced ? 'visually-hidden' : ''}>${authored(label)}</span>
      </button>`;
    })}
  </div>`;
}

export function renderConfirmation(scene: Scene, pending: Pending): TemplateResult {
  const { session, stage, pictures, t } = scene;
  const { offer } = pending;
  const choice = offer.choices[pending.choice];
  const cancel = (): void => {
    session.cancel();
    stage.focus(`#choice-${pending.choice}`);
  };
  const type = (event: Event): void => {
    pending.input = (event.target as HTMLInputElement).value;
    stage.update();
  };
  let link: InteractivityLink | undefined;
  let fault: unknown = nothing;
  try {
    link = pending.answer.link(pending.input);
  } catch (error) {
    fault = note('notice', stage.words.describe(error), 'danger');
  }
  const { question, action } = wording(t, offer.kind, link?.to.join(', ') ?? '');
  const content = [link?.subject, link?.body].filter(Boolean).join('\n\n');
  return html`<div
    class="confirmation"
    part="confirmation"
    role="group"
    aria-labelledby="question"
    @keydown=${(event: KeyboardEvent) => event.key === 'Escape' && cancel()}
  >
    ${choice && offer.choices.length > 1 ? html`<p class="chosen">${pictures.render(choice.picture)}${authored(choice.label)}</p>` : nothing}
    <p id="question" tabindex="-1">${question}</p>
    ${
      choice?.takesInput
        ? html`<label
            >${t('input')}
            <input class="field" part="field" dir="auto" maxlength=${LONGEST_INPUT} @input=${type}
          /></label>`
        : nothing
    }
    ${content ? html`<p class="bubble" dir="auto" .textContent=${content}></p>` : nothing} ${fault}
    ${session.wait ? note('clock', t('backOff', { left: wholeSeconds(session.wait) })) : nothing}
    <div class="actions">
      <button class="button" part="button" @click=${cancel}>${t('back')}</button>
      ${renderLink(scene, pending, session.wait ? undefined : link, action)}
    </div>
  </div>`;
}

function wording(
  t: Scene['t'],
  kind: InteractivityOffer['kind'],
  to: string,
): { question: string; action: string } {
  if (kind === 'sms') return { question: t('askSms', { to }), action: t('openSms') };
  if (kind === 'email') return { question: t('askEmail', { to }), action: t('openEmail') };
  if (kind === 'call') return { question: t('askCall', { to }), action: t('call') };
  return { question: t('askOpen', { to }), action: t('open') };
}

/** A real link, since a browser opens another app only on a press. It has no address until it may be used. */
function renderLink(
  { session, stage }: Scene,
  { offer: { kind } }: Pending,
  link: InteractivityLink | undefined,
  action: string,
): TemplateResult {
  const follow = (event: MouseEvent): void => {
    // The second click of a double click lands on whatever the first one opened.
    if (!link || event.detail > 1) return event.preventDefault();
    if (!stage.emit('mms-answer', { kind, link }, true)) event.preventDefault();
    session.finish();
    stage.focus('#lead');
  };
  return html`<a
    class="button primary"
    part="button primary"
    role="link"
    tabindex="0"
    href=${link?.uri ?? nothing}
    aria-disabled=${link ? nothing : 'true'}
    target=${kind === 'web' || kind === 'stream' ? '_blank' : nothing}
    rel="noopener noreferrer"
    @click=${follow}
    >${action}</a
  >`;
}
