import { configure } from '../api/assets.js';
import { MmsError } from '../api/error.js';
import { asProblem } from './failures.js';
import type { FromWorker, Order, Question, ToWorker } from './protocol.js';
import { run, warm } from './run.js';
import { Task, type PageDecoders } from './task.js';

async function serve(order: Order, port: MessagePort): Promise<void> {
  const post = (message: FromWorker): void => port.postMessage(message);
  const cancellation = new AbortController();
  let asking: { resolve(value: unknown): void; reject(reason: unknown): void } | undefined;
  port.onmessage = ({ data }: MessageEvent<ToWorker>) => {
    if (data.type === 'answer') asking?.resolve(data.value);
    else if (data.type === 'refusal') asking?.reject(new MmsError(data.problem));
    else cancellation.abort();
  };
  const ask = <T>(question: Question): Promise<T> =>
    new Promise((resolve, reject) => {
      asking = { resolve, reject };
      post(question);
    });
  const page: PageDecoders = {
    sound: () => ask({ type: 'sound' }),
    frameAt: (timeMs, size) => ask({ type: 'frame', timeMs, size }),
  };

  try {
    configure(order.configuration);
    if ('warm' in order) return await warm(order.warm).then(() => post({ type: 'done' }));
    const onProgress = (fraction: number): void => post({ type: 'progress', fraction });
    post({
      type: 'done',
      conversion: await run(order.job, new Task(order.original, page, cancellation.signal, onProgress)),
    });
  } catch (thrown) {
    post({ type: 'failed', problem: asProblem(thrown), trapped: thrown instanceof WebAssembly.RuntimeError });
  }
}

self.onmessage = ({ data, ports: [port] }: MessageEvent<Order>) => port && void serve(data, port);
self.postMessage('ready');
