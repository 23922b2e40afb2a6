import { MmsError } from '../api/error.js';
import { asProblem, unreadable } from './failures.js';
import type { FromWorker, Order, Question, ToWorker } from './protocol.js';
import type { Conversion, PageDecoders } from './task.js';

/** A worker that takes longer than this to notice a cancellation is stuck in a codec. */
const STUCK_MS = 3000;

let starting: Promise<Worker | undefined> | undefined;

/** Nothing where a worker cannot start: the script is on another origin, or the page's policy forbids it. */
export function startWorker(): Promise<Worker | undefined> {
  return (starting ??= new Promise<Worker | undefined>((resolve) => {
    // Bundlers look for exactly this form.
    const worker = new Worker(new URL('./media-worker.js', import.meta.url), { type: 'module' });
    worker.onmessage = () => resolve(worker);
    worker.onerror = () => resolve(undefined);
  }).catch(() => undefined));
}

function retire(worker: Worker): void {
  worker.terminate();
  starting = undefined;
}

export interface Listeners {
  page?: PageDecoders;
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

async function answer(question: Question, page: PageDecoders): Promise<ToWorker> {
  try {
    const value = await (question.type === 'sound'
      ? page.sound()
      : page.frameAt(question.timeMs, question.size));
    return { type: 'answer', value };
  } catch (thrown) {
    return { type: 'refusal', problem: asProblem(thrown) };
  }
}

/** Settles when the worker is free again. */
export async function carryOut(
  worker: Worker,
  order: Order,
  { page, signal, onProgress }: Listeners = {},
): Promise<Conversion | undefined> {
  const { port1: port, port2 } = new MessageChannel();
  const finished = new AbortController();
  let watchdog: ReturnType<typeof setTimeout> | undefined;
  const outcome = new Promise<Conversion | undefined>((resolve, reject) => {
    const abandon = (): void => {
      retire(worker);
      reject(unreadable('its conversion broke off'));
    };
    const cancel = (): void => {
      port.postMessage({ type: 'cancel' } satisfies ToWorker);
      watchdog = setTimeout(abandon, STUCK_MS);
    };
    signal?.addEventListener('abort', cancel, { signal: finished.signal });
    worker.addEventListener('error', abandon, { signal: finished.signal });
    port.onmessage = async ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === 'progress') onProgress?.(data.fraction);
      else if (data.type === 'done') resolve(data.conversion);
      else if (data.type === 'failed') {
        if (data.trapped) retire(worker);
        reject(new MmsError(data.problem));
      } else if (page) {
        const reply = await answer(data, page);
        port.postMessage(
          reply,
          reply.type === 'answer' && reply.value instanceof ImageBitmap ? [reply.value] : [],
        );
      }
    };
  });
  try {
    worker.postMessage(order, [port2]);
    return await outcome;
  } finally {
    clearTimeout(watchdog);
    finished.abort();
    port.close();
  }
}
