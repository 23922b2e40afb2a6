import type { MediaObject, Presentation, Slide, SlideItem } from '../generated/core.js';
import { pduBytes, type Binary } from './bytes.js';
import { loadExtended } from './engine.js';
import { guarded } from './error.js';

export type { MediaObject, Presentation, Slide, SlideItem };

/** The slides and attachments of any message, for a player. */
export async function presentationOf(pdu: Binary): Promise<Presentation> {
  const core = await loadExtended();
  const bytes = await pduBytes(core, pdu);
  return guarded(() => core.presentationOf(bytes));
}
