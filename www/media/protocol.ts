import type { Configuration } from '../api/assets.js';
import type { Problem } from '../api/error.js';
import type { Job, Kind, Size } from '../generated/media.js';
import type { Conversion } from './task.js';

/** Posted to the worker. A job comes with a port, over which the rest is said. */
export type Order = { configuration: Configuration } & ({ warm: Kind } | { job: Job; original: Blob });

/** A request for the page's decoders. */
export type Question = { type: 'sound' } | { type: 'frame'; timeMs: number; size: Size };

export type FromWorker =
  | Question
  | { type: 'progress'; fraction: number }
  | { type: 'done'; conversion?: Conversion }
  /** `trapped`: a codec's memory can no longer be trusted. */
  | { type: 'failed'; problem: Problem; trapped: boolean };

export type ToWorker =
  | { type: 'cancel' }
  | { type: 'answer'; value: Float32Array | ImageBitmap }
  | { type: 'refusal'; problem: Problem };
