import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.js';
import { dissect, realProblems, sha256 } from '../support/dissect.js';
import { root } from '../support/paths.js';
import { choose, exampleFiles, ffprobe, fieldOf, heading, madeByFfmpeg, newPage, press } from './support.js';

const server = spawn(process.execPath, [join(root, 'pkg/start.js')], { env: { ...process.env, PORT: '0' } });
after(() => server.kill());
const [url] = /http:\/\/[\w.:]+/.exec(await once(server.stdout, 'data'));
const browser = await launchChromium();
after(() => browser.close());

/** Walks the postcard page as `npm start` serves it, and checks what was posted. Gives back the photo. */
async function sendPostcard(t, addPhoto) {
  const page = await newPage(t, browser);
  let posted;
  await page.route('**/mms', (route) => {
    posted = route.request().postDataBuffer();
    return route.continue();
  });
  await page.goto(url);
  await page.getByRole('link', { name: 'Make a postcard' }).click();
  await addPhoto(page);
  await press(page, 'Next');
  await fieldOf(page, 'Write a few lines for the back').fill('Été à Porto 🐸');
  await press(page, 'Next');
  const address = {
    Name: 'Ana Exemplo',
    Street: 'Rua Um 1',
    Postcode: '4000-001',
    City: 'Porto',
    Country: 'Portugal',
  };
  for (const [name, text] of Object.entries(address)) await fieldOf(page, name).fill(text);
  await press(page, 'Next');
  await press(page, 'Send');
  await heading(page, 'Message sent');

  assert.ok(posted.length <= 307_200);
  const { parts, ...pdu } = dissect(posted);
  assert.deepEqual([realProblems(pdu), pdu.type, pdu.version], [[], 'm-send-req', '1.3']);
  assert.deepEqual([pdu.to, pdu.subject], [['+15555550199/TYPE=PLMN'], 'Postcard']);
  assert.equal(pdu.start, parts[0].contentId);
  assert.deepEqual(parts.map(({ contentType }) => contentType.toLowerCase()).sort(), [
    'application/smil',
    'image/gif',
    'image/jpeg',
    'text/plain',
    'text/x-vcard',
  ]);
  const partOf = (type) => parts.find(({ contentType }) => contentType === type);
  assert.equal(partOf('image/gif').sha256, sha256(exampleFiles('postcard')['stamp.gif']));
  assert.equal(partOf('text/plain').sha256, sha256('Été à Porto 🐸'));
  assert.ok(posted.includes('Rua Um 1;Porto;;4000-001;Portugal'));

  const start = posted.indexOf(Buffer.from([0xff, 0xd8, 0xff]));
  const photo = posted.subarray(start, start + partOf('image/jpeg').size);
  assert.equal(sha256(photo), partOf('image/jpeg').sha256);
  assert.notEqual(sha256(photo), sha256(exampleFiles('postcard')['image.jpg']));
  return ffprobe(photo)[0];
}

test('a postcard with a photo from the camera', async (t) => {
  const { width } = await sendPostcard(t, async (page) => {
    await press(page, 'Open camera');
    await press(page, 'Take photo');
  });
  assert.ok(width >= 640);
});

test('a postcard with a noisy 12 MP photo from the file chooser', async (t) => {
  const file = madeByFfmpeg('big.jpg', 'testsrc2=s=4000x3000,noise=alls=30', '-frames:v', '1', '-q:v', '3');
  const { width, height } = await sendPostcard(t, (page) => choose(page, file));
  assert.ok(width >= 1024 && width <= 1600, `${width} wide`);
  assert.equal(Math.round((width * 3) / 4), height);
});
