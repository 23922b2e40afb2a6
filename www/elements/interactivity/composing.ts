// A set that holds a message template: the composer, held to the group's deadline and back-off.
import { html, nothing } from 'lit';
import type { InteractivityOffer } from '../../bcast/index.js';
import { note, type Scene, wholeSeconds } from './pieces.js';

export function renderComposer(scene: Scene, offer: InteractivityOffer): unknown {
  const { session, stage, t } = scene;
  const isShown = session.offer === offer;
  // Once opened it is only hidden, so that a look at the other ways to answer loses nothing.
  if (!isShown && !session.hasTemplate) return nothing;
  const { mmsc, maxBytes, mode, allowOrigins } = stage.host;
  const beforeSend = (event: GlobalEventHandlersEventMap['mms-before-send']): void =>
    event.detail.waitUntil(backOff(scene, offer, event));
  const failed = ({ detail }: GlobalEventHandlersEventMap['mms-error']): void => {
    if (session.pending?.offer.kind !== 'template') return;
    // The composer is about to go, and its explanation with it.
    if (session.receiver.now() >= (session.view.changesAt ?? Infinity)) stage.trouble = detail.error;
    session.cancel();
  };
  // No storage: a stored message would be sent after a reload, whether or not the question is still open.
  return html`<mms-composer
      part="composer"
      storage="off"
      no-title
      ?hidden=${!isShown}
      .template=${session.template(offer)}
      .mmsc=${mmsc}
      .maxBytes=${maxBytes}
      .mode=${mode}
      .allowOrigins=${allowOrigins}
      @pointerdown=${() => session.select(offer)}
      @mms-before-send=${beforeSend}
      @mms-sent=${() => session.finish()}
      @mms-error=${failed}
    ></mms-composer>
    ${isShown && session.wait ? note('clock', t('sendingIn', { left: wholeSeconds(session.wait) })) : nothing}`;
}

/** Resolves to whether the message may go. */
async function backOff({ session, stage }: Scene, offer: InteractivityOffer, event: Event): Promise<boolean> {
  stage.trouble = undefined;
  const pending = session.choose(offer);
  // Not before the host's own listeners have had their say.
  do await new Promise((resolve) => setTimeout(resolve, Math.min(session.wait, 1000)));
  while (session.pending === pending && session.wait > 0 && !event.defaultPrevented);
  if (event.defaultPrevented) session.cancel();
  return session.pending === pending && stage.host.isConnected;
}
