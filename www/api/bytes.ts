import { invalidArgument } from './error.js';

export type Binary = Blob | ArrayBuffer | ArrayBufferView;

export function isBinary(value: unknown): value is Binary {
  return value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value);
}

/** The bytes of `value`, without a copy where they are in memory. `what` names it in the error. */
export async function bytesOf(value: Binary, what: string): Promise<Uint8Array> {
  if (!isBinary(value)) throw invalidArgument(what, 'it must be a Blob, an ArrayBuffer or a typed array');
  if (value instanceof Blob) return new Uint8Array(await value.arrayBuffer());
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
}
