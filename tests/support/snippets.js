import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.js';

/** The code blocks of a page of the manual, each by the name in the comment above it. */
export const snippetsOf = (page) => (name) => {
  const [, after] = readFileSync(join(root, 'docs', page), 'utf8').split(`<!-- snippet: ${name} -->`);
  assert.ok(after, `${page} has no ${name}`);
  return /```\w+\n([^]*?)```/.exec(after)[1];
};
