import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { MmsError } from '../../pkg/mms-composer.js';
import { root, scratchFolder } from './paths.js';

/** A picture made by ffmpeg: `mjpeg`, `png` or `gif`. */
export const picture = (size, codec = 'mjpeg') =>
  execFileSync('ffmpeg', [
    '-v',
    'error',
    '-f',
    'lavfi',
    '-i',
    `testsrc2=size=${size}`,
    '-frames:v',
    '1',
    '-bitexact',
    '-c:v',
    codec,
    '-f',
    'image2pipe',
    '-',
  ]);

export const silence = (frames) =>
  Buffer.concat([Buffer.from('#!AMR\n'), ...Array(frames).fill(Buffer.alloc(32).fill(0x3c, 0, 1))]);

export const mtd = (body, title = 'Card') => `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE mmstemplate PUBLIC "-//OMA//DTD MTD 1.3//EN" "mtd13.dtd">
<mmstemplate xmlns="http://www.openmobilealliance.org/2004/mtd">
  <head><title>${title}</title></head>
  <body>${body}</body>
</mmstemplate>
`;

export const photo = picture('320x240');
const frame = picture('64x48', 'gif');

/** A required photo, optional words, a locked subject, and a fixed picture, text and tune. */
export const cardFiles = ({
  subject = 'Café',
  fixedText = 'Made for you\nwith care\n',
  alt = 'Front',
} = {}) => ({
  'card.mtd': mtd(`
    <message><subject-header>${subject}</subject-header></message>
    <wizard>
      <step app="still-camera" target-name="photo.jpg" target-type="image/jpeg" required="true"/>
      <step app="text-input" target-name="words.txt" target-type="text/plain"/>
    </wizard>
  `),
  'card.smil': `<?xml version="1.0" encoding="UTF-8"?>
<smil xmlns="http://www.w3.org/2001/SMIL20/Language">
  <head><layout><root-layout width="320" height="400"/><region id="Image" height="240"/><region id="Text" top="240"/></layout></head>
  <body>
    <par dur="5000ms"><img src="photo.jpg" region="Image" alt="${alt}"/><text src="words.txt" region="Text"/></par>
    <par dur="5000ms"><img src="frame.gif" region="Image"/><text src="note.txt" region="Text"/><audio src="tune.amr"/></par>
  </body>
</smil>
`,
  'frame.gif': frame,
  'note.txt': fixedText,
  'tune.amr': silence(25),
});

/** Writes files to a new folder, and returns its path. */
export function folderOf(files) {
  const folder = scratchFolder();
  for (const [name, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), data);
  }
  return folder;
}

export const runCli = (...args) =>
  spawnSync(process.execPath, [join(root, 'pkg/cli.js'), ...args], { encoding: 'utf8' });

/** The `MmsError` that an action fails with, which must have this code. */
export async function refusal(code, action) {
  const error = await (async () => action())().then(
    () => assert.fail(`expected ${code}`),
    (thrown) => thrown,
  );
  assert.ok(error instanceof MmsError, error);
  assert.equal(error.code, code, error.message);
  return error;
}
