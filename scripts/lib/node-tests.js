import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fail, root, run, say } from './shell.js';

const REPORTER = new URL('./failed-files.js', import.meta.url).href;
const DRIVES_A_BROWSER = /launchChromium|startBrowser|studioOpener|puppeteer/;
/** More failed files than this are no accident of timing. */
const MOST_RERUN = 3;

/** @param {string[]} files @returns {string[] | undefined} The files that failed, if the run did. */
function failuresOf(files) {
  const folder = mkdtempSync(join(tmpdir(), 'mms-composer-'));
  const list = join(folder, 'failed');
  const reporters = [
    ['--test-reporter=spec', '--test-reporter-destination=stdout'],
    [`--test-reporter=${REPORTER}`, `--test-reporter-destination=${list}`],
  ].flat();
  const args = ['--test', '--test-concurrency=2', ...reporters, ...files];
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' });
  const failed = status === 0 ? undefined : readFileSync(list, 'utf8').split('\n').filter(Boolean);
  rmSync(folder, { recursive: true });
  return failed && [...new Set(failed)];
}

/**
 * A browser test can lose a race on a busy machine, so its file gets one more run, alone, and is named.
 * @param {string[]} files
 */
export function runNodeTests(files) {
  const failed = failuresOf(files);
  if (!failed) return;
  /** @param {string} path */
  const mayRerun = (path) => path.endsWith('.test.js') && DRIVES_A_BROWSER.test(readFileSync(path, 'utf8'));
  if (failed.length === 0 || failed.length > MOST_RERUN || !failed.every(mayRerun)) fail('Tests failed.');
  say('Running the browser tests that failed once more');
  run(process.execPath, ['--test', '--test-reporter=spec', '--test-concurrency=1', ...failed], {
    stdio: 'inherit',
  });
  say(`FLAKY: these passed only at the second run, and need mending: ${failed.join(', ')}`);
}
