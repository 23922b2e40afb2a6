import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openTemplate } from '../../pkg/headless.js';
import { scratchFolder } from '../support/paths.js';
import { NOTE_MTD, partsAfter } from './support.js';

const FILES = {
  't.mtd': NOTE_MTD,
  't.smil': '<smil><body><par><text src="note.txt"/></par><par><text src="été.txt"/></par></body></smil>',
  'été.txt': 'Summer. '.repeat(200),
};

const folder = scratchFolder();
mkdirSync(join(folder, 'card'));
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, 'card', name), text);

let count = 0;
function zip(...options) {
  const path = join(folder, `${count++}.zip`);
  const input = options.includes('-z') ? 'A comment' : undefined;
  execFileSync('zip', ['-qr', ...options, path, 'card'], { cwd: folder, input });
  return readFileSync(path);
}

/** `script` fills the ZipFile `z` from `files`. It is written to a pipe, and so has data descriptors. */
function zipfile(script, method = 'ZIP_DEFLATED') {
  const program = `import json, sys, unicodedata, zipfile
files = json.load(sys.stdin)
with zipfile.ZipFile(sys.stdout.buffer, 'w', zipfile.${method}) as z:
  ${script.replaceAll('\n', '\n  ')}`;
  return execFileSync('python3', ['-c', program], { input: JSON.stringify(FILES), maxBuffer: 2 ** 26 });
}

const EACH = 'for name, text in files.items():';
const unflagged = (charset) =>
  `zipfile.ZipInfo._encodeFilenameFlags = lambda info: (info.filename.encode('${charset}'), info.flag_bits)\n`;

const MAKERS = {
  zip: () => zip(),
  'zip, stored and with a comment': () => zip('-0', '-z'),
  'zip, with 64-bit fields': () => zip('-fz'),
  'zip, with data descriptors': () => zip('-fd'),
  'zipfile, with 64-bit data descriptors': () =>
    zipfile(`${EACH}\n with z.open(name, 'w', force_zip64=True) as f: f.write(text.encode())`),
  'the way of Windows: code page 437 and backslashes': () =>
    zipfile(
      `${unflagged('cp437')}${EACH} z.writestr('card\\\\' + name, text)\nz.writestr('card\\\\Thumbs.db', 'x')`,
    ),
  'the way of macOS: unflagged, decomposed UTF-8 and resource forks': () =>
    zipfile(`${unflagged('utf-8')}${EACH}
 name = unicodedata.normalize('NFD', name)
 z.writestr('card/' + name, text)
 z.writestr('__MACOSX/card/._' + name, 'x')
z.writestr('card/.DS_Store', 'x')`),
};

for (const [maker, make] of Object.entries(MAKERS)) {
  test(`a zip gives the message that its files do: ${maker}`, async () => {
    const parts = await partsAfter(make(), 'Hello');
    assert.equal(parts.length, 3);
    assert.deepEqual(parts, await partsAfter(FILES, 'Hello'));
  });
}

test('a zip that cannot be read is refused with its cause and its file', async () => {
  const all = `${EACH} z.writestr(name, text)`;
  for (const [bytes, expected] of [
    [zip('-P', 'secret'), { code: 'archive-encrypted', file: /^card\// }],
    [zipfile(all, 'ZIP_BZIP2'), { code: 'archive-unsupported', message: /t\.mtd.*bzip2/ }],
    [zipfile(all, 'ZIP_LZMA'), { code: 'archive-unsupported', message: /LZMA/ }],
    [zip().subarray(0, 600), { code: 'archive-damaged', message: /cut short/ }],
    [zipfile(`for n in 'abc': z.writestr(n, bytes(30 << 20))`), { code: 'limit-exceeded' }],
    [zipfile(`for n in range(1001): z.writestr(str(n), '')`), { code: 'limit-exceeded' }],
  ]) {
    await assert.rejects(openTemplate(bytes), expected);
  }
  assert.equal((await openTemplate(zip())).title, 'Test');
});
