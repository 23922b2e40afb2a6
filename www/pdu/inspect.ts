import { bytesOf, type Binary } from '../api/bytes.js';
import { loadExtended } from '../api/engine.js';
import { guarded } from '../api/error.js';
import type { Inspection } from '../generated/extended.js';

export type { InspectedHeader, InspectedPart, Inspection } from '../generated/extended.js';

/** Headers and parts with their byte ranges. Damage is not thrown: it comes back as `problem`. */
export async function inspectPdu(source: Binary): Promise<Inspection> {
  const [core, bytes] = await Promise.all([loadExtended(), bytesOf(source, 'The PDU')]);
  return guarded(() => core.inspectPdu(bytes));
}
