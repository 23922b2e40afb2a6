import { MmsComposer } from './composer/composer.js';
import { MmsInteractivity } from './interactivity/interactivity.js';
import { MmsPlayer } from './player/player.js';

/** Registers the tags. It does nothing on a server, or for a tag that is registered already. */
export function defineElements(): void {
  const elements = {
    'mms-player': MmsPlayer,
    'mms-composer': MmsComposer,
    'mms-interactivity': MmsInteractivity,
  };
  for (const [tag, element] of Object.entries(elements)) {
    if (globalThis.customElements && !customElements.get(tag)) customElements.define(tag, element);
  }
}
