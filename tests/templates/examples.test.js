import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { openTemplate, verify } from '../../pkg/headless.js';
import { dissect, realProblems, sha256 } from '../support/dissect.js';
import { root, scratchFolder } from '../support/paths.js';

function recorded(name, source, options) {
  const path = join(scratchFolder(), name);
  execFileSync('ffmpeg', ['-v', 'error', '-f', 'lavfi', '-i', source, ...options.split(' '), path]);
  return readFileSync(path);
}

const source = (name, file) => join(root, 'www/templates', name, file);
const open = (name) => openTemplate(readFileSync(join(root, 'pkg/site/templates', `${name}.mms`)));

const ANSWERS = {
  picture: recorded('a.jpg', 'testsrc2=s=640x480', '-frames:v 1'),
  video: recorded('a.3gp', 'testsrc2=s=176x144:r=10:d=2', '-c:v h263'),
  sound: readFileSync(source('birthday', 'waltz.amr')),
  text: 'Été 🐸',
  'rich-text': '<p>Many <b>happy</b> returns</p>',
  contact: 'BEGIN:VCARD\r\nVERSION:2.1\r\nN:Doe;Jo\r\nADR:;;2 Hill Road;Leeds;;LS1;UK\r\nEND:VCARD\r\n',
};

/** The fixed files of each, and the types of a message in which only the required steps are answered. */
const EXAMPLES = {
  postcard: { fixed: ['stamp.gif'], types: 'image/gif image/jpeg text/x-vcard' },
  birthday: {
    fixed: ['cake.gif', 'waltz.amr', 'wish.txt'],
    types: 'application/xhtml+xml audio/amr image/gif image/jpeg text/plain',
  },
  voice: { fixed: ['cassette.gif'], types: 'audio/amr image/gif text/plain' },
  video: { fixed: ['marquee.gif'], types: 'image/gif text/plain video/3gpp' },
  slideshow: { fixed: [], types: 'image/jpeg image/jpeg text/plain' },
};

async function compose(template, answers) {
  const draft = template.start({ mode: 'restricted' });
  for (const step of template.steps.filter(answers)) await draft.fill(step.name, ANSWERS[step.kind]);
  if (draft.state.canAddRecipients) draft.addRecipient('to', '+15555550100');
  const message = await draft.build();
  assert.deepEqual(message.warnings, []);
  assert.deepEqual((await verify(template, message)).problems, []);
  const read = dissect(message.bytes);
  assert.deepEqual([realProblems(read), read.type, read.to.length], [[], 'm-send-req', 1]);
  return read.parts;
}

test('between them, the examples use all seven inputs', async () => {
  const templates = await Promise.all(Object.keys(EXAMPLES).map(open));
  assert.equal(new Set(templates.flatMap(({ steps }) => steps.map(({ app }) => app))).size, 7);
});

for (const [name, { fixed, types }] of Object.entries(EXAMPLES)) {
  test(`${name} opens with no warning, and leaves the sender most of the message`, async () => {
    const template = await open(name);
    assert.deepEqual(template.warnings, []);
    assert.ok(template.description && template.author && template.date && template.version);
    assert.ok(template.start().state.size.fixed < 307_200 / 4);
  });

  test(`${name}: xmllint and ffmpeg read its files without complaint`, () => {
    for (const file of readdirSync(source(name, ''))) {
      const path = source(name, file);
      if (/\.(mtd|smil|xhtml)$/.test(file)) execFileSync('xmllint', ['--nonet', '--noout', path]);
      if (/\.(jpg|gif|amr)$/.test(file))
        execFileSync('ffmpeg', ['-v', 'error', '-xerror', '-i', path, '-f', 'null', '-']);
    }
  });

  test(`${name}: tshark reads it with the required steps answered, and with all`, async () => {
    const template = await open(name);
    const [smil, ...least] = await compose(template, ({ required }) => required);
    assert.equal(smil.contentType, 'application/smil');
    assert.equal(
      least
        .map(({ contentType }) => contentType.toLowerCase())
        .sort()
        .join(' '),
      types,
    );

    const parts = await compose(template, () => true);
    assert.equal(parts.length, 1 + fixed.length + template.steps.length);
    for (const file of fixed) {
      const part = parts.find(({ contentLocation }) => contentLocation === file);
      assert.equal(part.sha256, sha256(readFileSync(source(name, file))), file);
    }
  });
}
