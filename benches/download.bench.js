// What a page with one composer downloads before the first step shows: script, style and wasm, gzipped,
// without the template.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { launchChromium } from '../tests/support/chromium.js';
import { root } from '../tests/support/paths.js';
import { serve } from '../tests/support/serve.js';

const MOST_BYTES = 180_000;
/** Uppy with its dashboard, camera, microphone, editor, compressor and recovery: 106.9 + 15.1 KiB. */
const UPPY_BYTES = 122 * 1024;

function noteWhenStepShows() {
  const { attachShadow } = Element.prototype;
  window.stepShown = new Promise((resolve) => {
    Element.prototype.attachShadow = function (options) {
      const shadow = attachShadow.call(this, options);
      const look = () => shadow.querySelector('#heading') && resolve(performance.now());
      new MutationObserver(look).observe(shadow, { childList: true, subtree: true });
      return shadow;
    };
  });
}

const browser = await launchChromium();
for (const name of ['postcard', 'birthday', 'voice']) {
  const page = `<!doctype html><script type="module" src="/pkg/mms-composer.js"></script>
    <mms-composer template="/pkg/site/templates/${name}.mms"></mms-composer>`;
  const server = await serve({ routes: { '/': page } });
  const tab = await browser.newPage();
  await tab.addInitScript(noteWhenStepShows);
  await tab.goto(server.url, { waitUntil: 'networkidle' });
  const urls = await tab.evaluate(async () => {
    const late = new Promise((_, reject) => setTimeout(reject, 10_000, new Error('No step showed.')));
    const shownAt = await Promise.race([window.stepShown, late]);
    const entries = performance.getEntriesByType('resource');
    return entries.filter((entry) => entry.startTime <= shownAt).map((entry) => entry.name);
  });
  const paths = urls.map((url) => new URL(url).pathname);
  const weigh = (pattern) =>
    paths
      .filter((path) => pattern.test(path))
      .reduce((sum, path) => sum + gzipSync(readFileSync(join(root, path)), { level: 9 }).length, 0);
  const [script, wasm] = [weigh(/\.(js|css)$/), weigh(/\.wasm$/)];
  const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;
  const total = script + wasm;
  console.log(
    `${name.padEnd(9)} ${kilobytes(total)} = script ${kilobytes(script)} + wasm ${kilobytes(wasm)}, in ${paths.filter((path) => /\.(js|wasm)$/.test(path)).length} files; ${(total / UPPY_BYTES).toFixed(2)} times a fully equipped Uppy`,
  );
  if (total > MOST_BYTES) {
    console.log(`MISSED: the limit is ${kilobytes(MOST_BYTES)}`);
    process.exitCode = 1;
  }
  await tab.close();
  server.close();
}
await browser.close();
