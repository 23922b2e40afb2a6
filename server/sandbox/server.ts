import { Hono } from 'hono';
import { listen, onlyByLoopbackName, type Listener } from '../http/listen.js';
import { createRelay, type RelayOptions } from '../relay/index.js';
import { SANDBOX_PATH, sandboxRoutes } from './routes.js';

/** On loopback: the relay at `/mms`, the sandbox MMSC behind it, and the routes of `site`. */
export async function listenWithSandbox(
  options: Omit<RelayOptions, 'mmsc'>,
  site: Hono,
  port: number,
): Promise<Listener> {
  const app = new Hono().route('/', sandboxRoutes()).route('/', site);
  // The relay can be made only when the port is known, and routes only before the first request.
  let relay: ReturnType<typeof createRelay> | undefined = undefined;
  app.on('ALL', ['/mms', '/mms/health', '/health'], (c) => relay?.(c.req.raw) ?? c.body(null, 503));
  const listener = await listen(onlyByLoopbackName(app.fetch), port);
  try {
    relay = createRelay({ ...options, mmsc: { url: listener.url + SANDBOX_PATH } });
    return listener;
  } catch (error) {
    await listener.close();
    throw error;
  }
}
