import { finished, type Readable } from 'node:stream';

export interface Body {
  /** Only the start of it, when it is not whole. */
  bytes: Uint8Array;
  whole: boolean;
}

/** Enough for the transaction id. */
export const HEAD_BYTES = 512;

/** Node's own stream for a request that our server took. A web stream over it is much slower. */
export const nodeBodies = new WeakMap<Request, Readable>();

/** Gives each chunk to `take` while that returns true. True if the stream ended. */
type Pump = (take: (chunk: Uint8Array) => boolean) => Promise<boolean>;

// Neither cancels its stream: that would reset the connection before the client has read the refusal.
const webPump =
  (stream: ReadableStream<Uint8Array> | null): Pump =>
  async (take) => {
    const reader = stream?.getReader();
    for (;;) {
      const chunk = (await reader?.read())?.value;
      if (chunk && take(chunk)) continue;
      reader?.releaseLock();
      return !chunk;
    }
  };

const nodePump =
  (stream: Readable): Pump =>
  (take) =>
    new Promise((resolve, reject) => {
      const onData = (chunk: Uint8Array): void => {
        if (take(chunk)) return;
        stream.off('data', onData).pause();
        resolve(false);
      };
      finished(stream.on('data', onData), (error) => (error ? reject(error) : resolve(true)));
    });

/** Stops reading as soon as the body is known to be past `limit`, whatever length it declares. */
export async function readBody(request: Request, limit: number): Promise<Body> {
  const declared = Number(request.headers.get('content-length'));
  const wanted = declared > limit ? Math.min(limit, HEAD_BYTES) : limit;
  const stream = nodeBodies.get(request);
  nodeBodies.delete(request);
  const chunks: Uint8Array[] = [];
  let length = 0;
  const whole = await (stream ? nodePump(stream) : webPump(request.body))((chunk) => {
    chunks.push(chunk);
    return (length += chunk.length) <= wanted;
  });
  // Emptied, because the stream's listener outlives this call.
  return { bytes: Buffer.concat(chunks.splice(0), whole ? length : Math.min(length, HEAD_BYTES)), whole };
}
