import http from 'node:http';
import https from 'node:https';
import { LONGEST_REPLY } from '../../www/send/post.js';
import type { MmscOptions } from './options.js';

/** Shorter than servers keep an idle connection: a request on one that is just closing has an unknown outcome. */
const IDLE_MS = 1500;

export type Exchange =
  | { status: number; contentType: string; retryAfter?: string; body: Uint8Array }
  /** `unreachable`: there was no connection, so nothing was sent. */
  | { failure: 'unreachable' | 'timeout' | 'connection-lost' };

/**
 * A function that posts to the one MMSC. It uses Node's own client, which follows no redirect and, unlike
 * fetch, tells whether a failure came before the connection was made.
 */
export function upstream(
  mmsc: MmscOptions,
): (body: Uint8Array[], headers: Record<string, string>) => Promise<Exchange> {
  const url = new URL(mmsc.url);
  const secure = url.protocol === 'https:';
  const client = secure ? https : http;
  const agent = new client.Agent({ keepAlive: true, timeout: IDLE_MS });
  const common = { 'user-agent': 'mms-composer', ...mmsc.headers };

  return (body, headers) =>
    new Promise((resolve) => {
      const request = client.request(url, { method: 'POST', agent, headers: { ...common, ...headers } });
      let connected = false;
      const end = (exchange: Exchange): void => {
        clearTimeout(timer);
        resolve(exchange);
      };
      const fail = (failure: 'timeout' | 'connection-lost'): void => {
        end({ failure: connected ? failure : 'unreachable' });
        request.destroy();
      };
      const timer = setTimeout(fail, mmsc.timeoutMs ?? 30_000, 'timeout');

      request.on('socket', (socket) => {
        if (request.reusedSocket) connected = true;
        else socket.once(secure ? 'secureConnect' : 'connect', () => (connected = true));
      });
      request.on('error', () => fail('connection-lost'));
      request.on('response', (response) => {
        const { 'content-type': contentType = '', 'retry-after': retryAfter } = response.headers;
        const chunks: Buffer[] = [];
        let length = 0;
        const finish = (): void =>
          end({ status: response.statusCode ?? 0, contentType, retryAfter, body: Buffer.concat(chunks) });
        response.on('data', (chunk: Buffer) => {
          chunks.push(chunk);
          if ((length += chunk.length) <= LONGEST_REPLY) return;
          finish();
          request.destroy();
        });
        response.on('end', finish).on('error', () => fail('connection-lost'));
      });
      request.setHeader(
        'content-length',
        body.reduce((sum, piece) => sum + piece.length, 0),
      );
      for (const piece of body) request.write(piece);
      request.end();
    });
}
