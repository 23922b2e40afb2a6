import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root, scratchFolder } from '../support/paths.js';

/** Runs npm as a user would: without the settings that `npm test` leaves in the environment. */
export function npm(cwd, ...args) {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache|userconfig))/.test(name)),
  );
  return execFileSync('npm', [...args, '--no-audit', '--no-fund'], {
    cwd,
    env,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe'],
  });
}

/** A new project outside the checkout, with one package installed. */
export function projectWith(specifier) {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(folder, 'install', specifier);
  return folder;
}

/** A block of the embedding guide, by the name in the comment above it. */
export function snippet(name) {
  const guide = readFileSync(join(root, 'docs/embedding.md'), 'utf8');
  const [, after] = guide.split(`<!-- snippet: ${name} -->`);
  assert.ok(after, `the guide has no ${name}`);
  return /```\w+\n([^]*?)```/.exec(after)[1];
}
