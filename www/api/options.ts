import type { CoreOptions, Mode, SendOptions, Size } from '../generated/core.js';
import type { Core } from './engine.js';
import { guarded, invalidArgument } from './error.js';

export type { Mode, SendOptions };

export interface DraftOptions {
  /** Bounds the whole PDU. 307,200 unless given. */
  maxBytes?: number;
  /** What becomes of content that not every handset can show. `restricted` unless given. */
  mode?: Mode;
  /** 1600x1200 unless given. */
  maxPictureSize?: Size;
  /** The optional headers of the M-Send.req. */
  headers?: SendOptions;
}

/** wasm-bindgen takes an argument of another type without a word, and reads garbage. */
export function text(value: unknown, what: string): string {
  if (typeof value !== 'string') throw invalidArgument(what, 'it must be a string');
  return value;
}

export function withCoreOptions<T>(core: Core, options: DraftOptions, use: (options: CoreOptions) => T): T {
  const converted = guarded(() => new core.CoreOptions(options));
  try {
    return guarded(() => use(converted));
  } finally {
    converted.free();
  }
}
