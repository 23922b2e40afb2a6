import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { cardFiles, folderOf, photo } from '../support/card.js';
import { dissect } from '../support/dissect.js';
import { root } from '../support/paths.js';
import { projectWith } from './install.js';

const skip = !existsSync(join(root, '.git')) && 'this is not a git checkout';

test('installed from a git URL, it builds itself and composes', { skip }, () => {
  const project = projectWith(`git+${pathToFileURL(root)}`);
  const work = folderOf({ 'mine.jpg': photo });
  const args = [
    'compose',
    folderOf(cardFiles()),
    '-o',
    'out.mms',
    '--file',
    'photo.jpg=mine.jpg',
    '--to',
    '12345',
  ];
  execFileSync(join(project, 'node_modules/.bin/mms-composer'), args, { cwd: work, stdio: 'pipe' });
  assert.deepEqual(dissect(readFileSync(join(work, 'out.mms'))).problems, []);
});
