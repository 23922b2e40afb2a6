import { currentConfiguration } from '../api/assets.js';
import { MmsError } from '../api/error.js';
import type { Job, Kind } from '../generated/media.js';
import { asProblem, loaded } from './failures.js';
import { pageDecoders } from './recordings/page-decoders.js';
import { carryOut, startWorker, type Listeners } from './remote.js';
import { Task, type Conversion } from './task.js';

export type ConvertOptions = Omit<Listeners, 'page'>;

const loadConverters = () => loaded(import('./run.js'));

/** One job at a time: two photos in memory together are too much for some phones. */
let queue: Promise<unknown> = Promise.resolve();

async function convertNow(
  job: Job,
  original: Blob,
  { signal, onProgress }: ConvertOptions,
): Promise<Conversion> {
  const worker = await startWorker();
  signal?.throwIfAborted();
  const page = pageDecoders(original);
  try {
    if (!worker) return await (await loadConverters()).run(job, new Task(original, page, signal, onProgress));
    const order = { configuration: currentConfiguration(), job, original };
    return (await carryOut(worker, order, { page, signal, onProgress }))!;
  } catch (thrown) {
    throw new MmsError({ ...asProblem(thrown), step: job.step });
  } finally {
    page.close();
  }
}

/** Makes an original into what a job of the core asks for. A cancellation rejects at once. */
export async function convert(
  job: Job,
  original: Blob,
  { signal, onProgress }: ConvertOptions = {},
): Promise<Conversion> {
  signal?.throwIfAborted();
  const report = (fraction: number): void => (signal?.aborted ? undefined : onProgress?.(fraction));
  const conversion = queue.then(() => convertNow(job, original, { signal, onProgress: report }));
  queue = conversion.catch(() => undefined);
  let cancel = (): void => {};
  await new Promise<unknown>((resolve) => {
    signal?.addEventListener('abort', (cancel = () => resolve(undefined)));
    void queue.then(resolve);
  });
  signal?.removeEventListener('abort', cancel);
  signal?.throwIfAborted();
  const result = await conversion;
  report(1);
  return result;
}

/** Loads ahead what converting this kind will need, in case the network goes. Never fails. */
export async function prefetch(kind: Kind): Promise<void> {
  if (kind !== 'picture' && kind !== 'sound' && kind !== 'video') return;
  const worker = await startWorker();
  const warming = worker
    ? carryOut(worker, { configuration: currentConfiguration(), warm: kind })
    : loadConverters().then(({ warm }) => warm(kind));
  await warming.catch(() => undefined);
}
