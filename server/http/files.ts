import { serveStatic } from '@hono/node-server/serve-static';
import type { MiddlewareHandler } from 'hono';
import { fileURLToPath } from 'node:url';

/** Serves the files of `folder` at paths that start with `prefix`. A browser asks again after each build. */
export function files(folder: URL, prefix = ''): MiddlewareHandler {
  const serve = serveStatic({
    root: fileURLToPath(folder),
    rewriteRequestPath: (path) => path.slice(prefix.length),
  });
  return (c, next) => {
    c.header('cache-control', 'no-cache');
    return serve(c, next);
  };
}
