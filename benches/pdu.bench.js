// Encodes and decodes a 300 KB four-part message through the JavaScript API, against one copy of its bytes.
// The three take turns in short rounds, so that a busy moment costs them alike; each figure is a median.

import { randomBytes } from 'node:crypto';
import { decodePdu, encodePdu } from '../pkg/headless.js';

const MOST_COPIES = 8;
const ROUNDS = 60;
const CALLS = 100;

const part = (contentType, name, data) => ({
  contentType,
  parameters: { name },
  contentId: `<${name}>`,
  contentLocation: name,
  data: new Uint8Array(data),
});

const message = (pictureBytes) => ({
  type: 'm-send-req',
  transactionId: 'T0123456789abcdef',
  version: '1.3',
  from: '<insert address>',
  to: ['+15555550100/TYPE=PLMN'],
  subject: 'Greetings from the coast',
  contentType: 'application/vnd.wap.multipart.related',
  parameters: { type: 'application/smil' },
  start: '<show.smil>',
  parts: [
    part('application/smil', 'show.smil', Buffer.from(`<smil><body>${'<par/>'.repeat(80)}</body></smil>`)),
    part('image/jpeg', 'photo.jpg', randomBytes(pictureBytes)),
    part('audio/amr', 'voice.amr', randomBytes(46_000)),
    part('text/plain', 'note.txt', Buffer.from('Wish you were here. Été à la mer.\n'.repeat(6))),
  ],
});

async function measure(pdu, calls) {
  const bytes = await encodePdu(pdu);
  const jobs = { copy: () => bytes.slice(), encode: () => encodePdu(pdu), decode: () => decodePdu(bytes) };
  const times = { copy: [], encode: [], decode: [] };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      const start = performance.now();
      for (let call = 0; call < calls; call++) await job();
      times[name].push(((performance.now() - start) * 1000) / calls);
    }
  }
  const median = (name) => times[name].sort((a, b) => a - b)[ROUNDS / 2];
  console.log(`${bytes.length} bytes`);
  for (const name of Object.keys(jobs)) {
    console.log(
      `  ${name.padEnd(7)}${median(name).toFixed(0).padStart(6)} µs  ${(median(name) / median('copy')).toFixed(1)}×`,
    );
  }
  return Math.max(median('encode'), median('decode')) / median('copy');
}

const usual = await measure(message(260_000), CALLS);
await measure(message(3_000_000), CALLS / 10);
if (usual > MOST_COPIES) {
  console.error(`The 300 KB message takes more than ${MOST_COPIES} copies.`);
  process.exitCode = 1;
}
