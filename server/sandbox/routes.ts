import type { HttpBindings } from '@hono/node-server';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { MMS_TYPE } from '../../www/send/post.js';
import { isSameOrigin } from '../http/origins.js';
import { isBehaviourList, PRESETS } from './behaviours.js';
import { INBOX_SCRIPT, INBOX_STYLE } from './inbox-assets.js';
import { inboxPage } from './inbox-page.js';
import { SandboxMmsc } from './mmsc.js';

export const SANDBOX_PATH = '/sandbox/mmsc';

const POLICY =
  "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob: data:; media-src blob:; frame-ancestors 'none'";

/** The sandbox MMSC, its inbox and its controls. The page expects the package under `/pkg/`. */
export function sandboxRoutes(): Hono<{ Bindings: HttpBindings }> {
  const mmsc = new SandboxMmsc();
  const app = new Hono<{ Bindings: HttpBindings }>();

  app.use('/sandbox/*', async (c, next) =>
    isSameOrigin(c.req.raw) ? next() : c.text('Same origin only.', 403),
  );
  app.post(SANDBOX_PATH, (c) => mmsc.receive(c.req.raw, () => c.env.incoming.socket.destroy()));
  app.post('/sandbox/next', bodyLimit({ maxSize: 100_000 }), async (c) => {
    const behaviours: unknown = await c.req.json().catch(() => undefined);
    if (!isBehaviourList(behaviours)) return c.text('Send a JSON array of behaviours.', 400);
    mmsc.upcoming = behaviours;
    return c.body(null, 204);
  });
  app.delete('/sandbox/messages', (c) => ((mmsc.received.length = 0), c.body(null, 204)));
  app.get('/sandbox/messages', (c) =>
    c.json(mmsc.received.map(({ bytes, ...message }) => ({ ...message, size: bytes.length }))),
  );
  app.get('/sandbox/messages/:id', (c) => {
    const message = mmsc.received.find(({ id }) => id === c.req.param('id'));
    const headers = { 'content-type': MMS_TYPE, 'x-content-type-options': 'nosniff' };
    return message ? new Response(message.bytes as Uint8Array<ArrayBuffer>, { headers }) : c.notFound();
  });

  app.get('/inbox', async (c) => {
    const preset = PRESETS.findIndex(([, list]) => JSON.stringify(list) === JSON.stringify(mmsc.upcoming));
    c.header('content-security-policy', POLICY);
    c.header('cache-control', 'no-store');
    return c.html(await inboxPage(mmsc.received, preset));
  });
  app.get('/inbox.css', (c) => c.body(INBOX_STYLE, 200, { 'content-type': 'text/css' }));
  app.get('/inbox.js', (c) => c.body(INBOX_SCRIPT, 200, { 'content-type': 'text/javascript' }));
  return app;
}
