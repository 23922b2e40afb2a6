import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { launchChromium } from '../support/chromium.js';
import { serve } from '../support/serve.js';
import { pathOf, written } from './tools.js';

export const EXTENSIONS = {
  'image/jpeg': 'jpg',
  'image/png': 'png',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/vnd.wap.wbmp': 'wbmp',
  'audio/amr': 'amr',
  'audio/mpeg': 'mp3',
  'audio/3gpp': '3ga',
  'video/3gpp': '3gp',
  'video/mp4': 'mp4',
};

/** A server for the package and the scratch folder, and a browser to open pages on it. */
export async function startBrowser() {
  let kept = 0;
  const routes = {
    '/': '<!doctype html><title>Media</title>',
    '/keep': async (request, response) =>
      response.end(written(`out${++kept}-${request.url.split('?')[1]}`, await buffer(request))),
  };
  const file = (path) => (path.startsWith('/files/') ? readFileSync(pathOf(path.slice(7))) : undefined);
  const headers = {};
  const server = await serve({
    routes: new Proxy(routes, { get: (own, path) => own[path] ?? file(path) }),
    headers,
  });
  const browser = await launchChromium();

  /** `prepare` runs in the page before anything else; `policy` is its Content-Security-Policy. */
  async function open({ prepare, policy } = {}) {
    const page = await browser.newPage();
    if (prepare) await page.addInitScript(prepare);
    if (policy) headers['content-security-policy'] = policy;
    await page.goto(server.url);
    delete headers['content-security-policy'];
    await page.evaluate(async () => void Object.assign(window, await import('/tests/media/page-side.js')));
    const compose = (steps, options) => page.evaluate((args) => window.compose(...args), [steps, options]);
    /** Gives one file to a template with one step. The result has the step's `file` and `notices`, or an `error`. */
    const attempt = async (file, type, { param, edit, ...options } = {}) => {
      const name = `part.${EXTENSIONS[type.split(',')[0]]}`;
      const { steps, ...rest } = await compose([{ name, type, param, file, edit }], options);
      return { ...steps?.[0], ...rest };
    };
    const fill = async (...args) => {
      const result = await attempt(...args);
      assert.equal(result.error?.message, undefined);
      return result;
    };
    return { page, compose, attempt, fill };
  }

  return { open, routes, server, close: () => browser.close().finally(server.close) };
}
