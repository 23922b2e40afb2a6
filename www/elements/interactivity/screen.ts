import { html, nothing, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { InteractivityOffer } from '../../bcast/index.js';
import { renderChoices, renderConfirmation, choose } from './choices.js';
import { renderComposer } from './composing.js';
import { authored, type Glyph, glyph, note, type Scene, wholeSeconds } from './pieces.js';
import type { Session } from './session.js';
import type { Stage } from './stage.js';

/** Further off than this, a time is given as a date and not counted down. */
const LONGEST_COUNTDOWN_MS = 3_600_000;
const LAST_MOMENTS_MS = 15_000;

/** The screen in a sentence. */
export function summary({ view, offer }: Session, t: Scene['t']): string {
  if (view.phase === 'waiting') return t(view.startsAt === undefined ? 'idle' : 'soon');
  if (view.phase === 'ended') return t('ended');
  if (!offer) return view.text?.text ?? t('unsupported');
  return view.phase === 'closed' ? t('closed') : (offer.description?.text ?? t(offer.kind));
}

export function renderStatus(name: Glyph, text: unknown): TemplateResult {
  return html`<div class="status">
    <span class="badge">${glyph(name)}</span>
    <p id="lead" part="description" tabindex="-1">${text}</p>
  </div>`;
}

export function renderFailure(stage: Stage, error: unknown): TemplateResult {
  return html`${note('notice', stage.words.describe(error), 'danger')}
    <button class="button" part="button" @click=${stage.open}>${stage.words.t('retry')}</button>`;
}

export function renderScreen(scene: Scene): unknown {
  const { session, stage, t } = scene;
  const { view, offer } = session;
  const trouble = stage.trouble ? note('notice', stage.words.describe(stage.trouble), 'danger') : nothing;
  const text = view.text ? authored(view.text) : summary(session, t);
  const badge = session.followsAnswer ? 'done' : view.group === undefined ? 'clock' : 'notice';
  return keyed(
    session.place,
    html`${renderTimer(scene)} ${offer ? renderOffer(scene, offer) : renderStatus(badge, text)} ${trouble}`,
  );
}

function renderTimer({ session: { view, receiver }, stage, t }: Scene): unknown {
  const isWaiting = view.phase === 'waiting';
  const time = isWaiting ? view.startsAt : view.closesAt;
  const left = (time ?? 0) - receiver.now();
  if (time === undefined || left <= 0) return nothing;
  const date = (): string =>
    new Date(time).toLocaleString(stage.words.lang, { dateStyle: 'medium', timeStyle: 'short' });
  const text =
    left > LONGEST_COUNTDOWN_MS
      ? t(isWaiting ? 'startsAt' : 'closesAt', { date: date() })
      : t(isWaiting ? 'startsIn' : 'closesIn', { left: wholeSeconds(left) });
  const tone = !isWaiting && left <= LAST_MOMENTS_MS ? 'urgent' : '';
  return html`<p class="timer ${tone}" part="timer" role="timer">${glyph('clock')}${text}</p>`;
}

function renderOffer(scene: Scene, offer: InteractivityOffer): unknown {
  const { session, t } = scene;
  const { view, pending } = session;
  const isOpen = view.phase === 'open';
  const template = view.offers.find(({ kind }) => kind === 'template');
  let body: unknown = nothing;
  if (pending && offer.kind !== 'template') body = renderConfirmation(scene, pending);
  else if (offer.kind === 'media')
    body = html`<mms-player controls .message=${session.message(offer)}></mms-player>`;
  else if (!isOpen) body = note('clock', t('closed'));
  else if (offer.kind !== 'template') body = renderChoices(scene, offer);
  return html`${isOpen ? renderWays(scene, offer) : nothing} ${renderIntroduction(scene, offer)}
  ${view.answered && !pending ? note('done', t('answered')) : nothing} ${body}
  ${isOpen && template ? renderComposer(scene, template) : nothing}`;
}

/** The standard shows one set. The others that take an answer are offered beside it. */
function renderWays({ session, t }: Scene, current: InteractivityOffer): unknown {
  const ways = session.view.offers.filter(({ kind }, rank) => rank === 0 || kind !== 'media');
  if (ways.length < 2) return nothing;
  const turnTo = (offer: InteractivityOffer) => (): void => {
    session.cancel();
    session.select(offer);
  };
  return html`<div class="ways" part="ways" role="group" aria-label=${t('ways')}>
    ${ways.map(
      (offer) =>
        html`<button
          aria-pressed=${offer === current}
          ?disabled=${offer !== current && session.pending?.offer.kind === 'template'}
          @click=${offer === current ? nothing : turnTo(offer)}
        >
          ${glyph(offer.kind)}${t(offer.kind)}
        </button>`,
    )}
  </div>`;
}

function renderIntroduction(scene: Scene, offer: InteractivityOffer): unknown {
  const { session, pictures, t } = scene;
  const picture = pictures.render(offer.picture);
  const [only, ...others] = offer.choices;
  const activates = offer.picture?.activateByClick && others.length === 0 && !session.pending;
  const banner =
    picture && only && activates && session.view.phase === 'open'
      ? html`<button class="banner" aria-label=${only.label.text} @click=${() => choose(scene, offer, 0)}>
          ${picture}
        </button>`
      : picture && html`<div class="banner">${picture}</div>`;
  return html`${banner}
    <p id="lead" class=${offer.description ? '' : 'visually-hidden'} part="description" tabindex="-1">
      ${offer.description ? authored(offer.description) : t(offer.kind)}
    </p>`;
}
