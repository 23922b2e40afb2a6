import type { MediaObject, Presentation, Slide, SlideItem } from '../generated/core.js';
import { bytesOf, type Binary } from './bytes.js';
import { loadExtended } from './engine.js';
import { guarded } from './error.js';

export type { MediaObject, Presentation, Slide, SlideItem };

/** The slides and attachments of any message, for a player. */
export async function presentationOf(pdu: Binary): Promise<Presentation> {
  const [core, bytes] = await Promise.all([loadExtended(), bytesOf(pdu, 'The PDU')]);
  return guarded(() => {
    core.CoreFiles.checkLength(bytes.length);
    return core.presentationOf(bytes);
  });
}
