import { Hono } from 'hono';
import { MmsError } from '../www/api/error.js';
import { files } from './http/files.js';
import { listen, onlyByLoopbackName, untilStopped } from './http/listen.js';
import { SANDBOX_PATH, sandboxRoutes } from './sandbox/routes.js';

const DEFAULT_PORT = 8080;
const checkout = new URL('../', import.meta.url);

const app = new Hono();
const sandbox = sandboxRoutes();
app.route('/', sandbox);
app.post('/mms', (c) =>
  sandbox.fetch(new Request(new URL(SANDBOX_PATH, c.req.url), c.req.raw), c.env as object),
);
app.on('GET', ['/', '/:page{[a-z]+\\.html}', '/pkg/*', '/www/*'], files(checkout));

const handler = onlyByLoopbackName(app.fetch);
const { PORT } = process.env;
try {
  const listener = await listen(handler, Number(PORT || DEFAULT_PORT)).catch((error: unknown) => {
    if (PORT) throw error;
    return listen(handler, 0);
  });
  console.log(`Postcards:      ${listener.url}/`);
  console.log(`Sandbox inbox:  ${listener.url}/inbox`);
  await untilStopped(listener);
} catch (error) {
  console.error(error instanceof MmsError ? error.message : error);
  process.exitCode = 1;
}
