export { decodePdu, encodePdu } from './codec.js';
export type { NamedValue, Pdu, PduHeaders, PduInit, PduPart, PduPartInit, PduType } from './types.js';
