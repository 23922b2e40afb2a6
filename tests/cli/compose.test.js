import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { cardFiles, folderOf, photo, runCli } from '../support/card.js';
import { dissect, sha256 } from '../support/dissect.js';
import { root } from '../support/paths.js';

const template = folderOf(cardFiles());
const work = folderOf({ 'mine.jpg': photo });
const output = join(work, 'out.mms');
const answers = ['--file', `photo.jpg=${join(work, 'mine.jpg')}`, '--to', '+1 (555) 555-0100'];

test('a folder, its MTD, its zip and its packed form give the same message', () => {
  const [zip, packed] = [join(work, 'card.zip'), join(work, 'card.mms')];
  execFileSync('zip', ['-qr', zip, '.'], { cwd: template });
  assert.equal(runCli('pack', template, '-o', packed).status, 0);
  const [first, ...others] = [template, join(template, 'card.mtd'), zip, packed].map((source) => {
    const { status, stderr } = runCli(
      'compose',
      source,
      '-o',
      output,
      ...answers,
      '--text',
      'words.txt=a=b',
      '--cc',
      'ada@example.com',
    );
    assert.equal(status, 0, stderr);
    return { ...dissect(readFileSync(output)), transactionId: '' };
  });
  assert.deepEqual(
    [first.problems, first.to, first.cc],
    [[], ['+15555550100/TYPE=PLMN'], ['ada@example.com']],
  );
  assert.deepEqual(
    first.parts.slice(-2).map((part) => part.sha256),
    [sha256(photo), sha256('a=b')],
  );
  for (const other of others) assert.deepEqual(other, first);
});

test('pack gives the same bytes for the same files, and tshark reads every file in them', () => {
  const reversed = folderOf(Object.fromEntries(Object.entries(cardFiles()).reverse()));
  const [a, b] = [template, reversed].map(
    (folder) => (runCli('pack', folder, '-o', output), readFileSync(output)),
  );
  assert.deepEqual(a, b);
  const reading = dissect(a);
  assert.deepEqual(reading.problems, []);
  assert.deepEqual(
    Object.fromEntries(reading.parts.map((part) => [part.contentLocation, part.sha256])),
    Object.fromEntries(Object.entries(cardFiles()).map(([name, data]) => [name, sha256(data)])),
  );
});

test('refused input exits 1 with the cause, and writes nothing', () => {
  const refused = join(work, 'refused.mms');
  for (const [args, cause] of [
    [[template, ...answers, '--text', 'note.txt=x'], /note\.txt.*\[fixed-object\]/],
    [[template, ...answers, '--subject', 'x'], /\[locked-header\]/],
    [[template, ...answers, '--max-bytes', '5000'], /photo\.jpg.*5000.*must already fit/],
    [[template, '--to', '12345'], /photo\.jpg is required/],
    [[template, ...answers.slice(0, 2)], /\[no-recipient\]/],
    [[template, '--file', 'photo.jpg=absent.jpg'], /absent\.jpg.*no such file/],
    [[join(work, 'absent')], /absent.*no such file/],
  ]) {
    const { status, stderr } = runCli('compose', '-o', refused, ...args);
    assert.deepEqual([status, existsSync(refused)], [1, false], stderr);
    assert.match(stderr, cause);
  }
});

test('wrong usage exits 2', () => {
  const compose = ['compose', template, '-o', output];
  for (const args of [
    [],
    ['frobnicate'],
    ['compose'],
    ['compose', template],
    ['verify', template],
    [...compose, '--text', 'x'],
    [...compose, '--mode', 'x'],
    [...compose, '--max-bytes', '1k'],
    [...compose, '--nope'],
  ]) {
    const { status, stderr } = runCli(...args);
    assert.equal(status, 2, args.join(' '));
    assert.match(stderr, /Usage:/);
  }
  assert.match(runCli('--help').stdout, /compose TEMPLATE/);
});

test('verify exits 0 for a composed message and 1 for a changed one', () => {
  runCli('compose', template, '-o', output, ...answers);
  assert.equal(runCli('verify', template, output).status, 0);
  writeFileSync(output, readFileSync(output, 'latin1').replace('with care', 'with spam'), 'latin1');
  const { status, stdout, stderr } = runCli('verify', template, output, '--json');
  assert.deepEqual([status, JSON.parse(stdout).problems.map(({ code }) => code)], [1, ['fixed-object']]);
  assert.match(stderr, /note\.txt/);
});

test('compose takes an interactivity document with its bundle beside it', () => {
  const document = join(root, 'pkg/site/interactivity/vote/vote.xml');
  const [, name] = /target-name="(.*?\.jpg)"/.exec(
    execFileSync('gzip', ['-dc', join(document, '../photo.gz')], { encoding: 'latin1' }),
  );
  const { status, stderr } = runCli(
    'compose',
    document,
    '-o',
    output,
    '--file',
    `${name}=${join(work, 'mine.jpg')}`,
  );
  assert.equal(status, 0, stderr);
  assert.deepEqual(dissect(readFileSync(output)).to, ['+15555550142/TYPE=PLMN']);
});
