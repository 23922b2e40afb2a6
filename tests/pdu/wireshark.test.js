import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { encodePdu } from '../../pkg/headless.js';
import { dissect, sha256 } from '../support/dissect.js';
import { root } from '../support/paths.js';
import { request } from '../support/requests.js';

/** tshark's line for each header, which mms-dissect does not print. */
function headerLines(bytes) {
  const script = `import runpy, sys
tree = runpy.run_path(sys.argv[1])['run_tshark'](sys.stdin.buffer.read())
for field in tree.find(".//proto[@name='mmse']"): print(field.get('showname'))`;
  const tool = join(root, 'tests/support/mms-dissect');
  const env = { ...process.env, TZ: 'UTC' };
  return spawnSync('python3', ['-c', script, tool], { input: bytes, encoding: 'utf8', env }).stdout;
}

const picture = randomBytes(70_000);
const message = request({
  date: 1_709_208_000,
  from: '+15555550123/TYPE=PLMN',
  cc: ['ada@example.org'],
  bcc: ['88222'],
  subject: 'Été 🐸',
  messageClass: 'informational',
  expiry: { relative: 86_400 },
  deliveryTime: { absolute: 1_709_294_400 },
  priority: 'high',
  senderVisibility: 'hide',
  deliveryReport: true,
  readReport: false,
  store: true,
  mmState: 'sent',
  mmFlags: [{ add: 'holiday' }],
  replyCharging: 'requested-text-only',
  replyChargingDeadline: { relative: 3600 },
  replyChargingSize: 1000,
  replyChargingId: 'earlier',
  applicationHeaders: [{ name: 'X-Campaign', value: 'spring' }],
  contentType: 'application/vnd.wap.multipart.related',
  parameters: { type: 'application/smil' },
  start: '<s>',
  parts: [
    { contentType: 'application/smil', contentId: '<s>', contentLocation: 's.smil', data: '<smil/>' },
    {
      contentType: 'image/jpeg',
      parameters: { name: 'a-name-long-enough-for-a-length-quote.jpg' },
      contentId: '<p>',
      contentLocation: 'p.jpg',
      headers: [{ name: 'Content-Disposition', value: 'attachment; filename=p.jpg' }],
      data: new Blob([picture]),
    },
  ],
});

test('Wireshark reads each header of Table 1 that it knows', async () => {
  const lines = headerLines(await encodePdu(message));
  for (const line of [
    /^X-Mms-Message-Type: m-send-req.*\nX-Mms-Transaction-ID: .*\nX-Mms-MMS-Version: 1\.3\n/,
    /Date: Feb 29, 2024 12:00:00/,
    /From: \+15555550123\/TYPE=PLMN/,
    /Bcc: 88222/,
    /Class: Informational/,
    /Expiry: 86400\./,
    /Delivery-Time: Mar {2}1, 2024 12:00:00/,
    /Priority: High/,
    /Visibility: Hide/,
    /Delivery-Report: Yes/,
    /Read-Report: No/,
    /Reply-Charging: Requested text only/,
    /Charging-Deadline: 3600\./,
    /Charging-Size: 1000/,
    /Charging-Id: earlier/i,
    /X-Campaign: spring/,
  ]) {
    assert.match(lines, line);
  }
});

test('Wireshark finds the parts after every header of Table 1', async () => {
  const newer = { applicId: 'a', replyApplicId: 'r', auxApplicInfo: 'x', contentClass: 'image-rich' };
  const reading = dissect(
    await encodePdu({ ...message, ...newer, drmContent: false, adaptationAllowed: true }),
  );
  assert.deepEqual(reading.problems, []);
  assert.deepEqual([reading.subject, reading.start, reading.cc], ['Été 🐸', '<s>', ['ada@example.org']]);
  assert.deepEqual(reading.parts[1], {
    contentType: 'image/jpeg',
    contentId: '<p>',
    contentLocation: 'p.jpg',
    size: picture.length,
    sha256: sha256(picture),
  });
});
