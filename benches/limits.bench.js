// How time and memory grow with the input, and how quickly input past a limit is refused. Each case runs in a
// process of its own, so that its peak memory is its own.

import { execFileSync } from 'node:child_process';
import { deflateRawSync } from 'node:zlib';
import { decodePdu, openTemplate } from '../pkg/headless.js';
import { mtd, silence } from '../tests/support/card.js';

const MIB = 1024 * 1024;
const times = (count, make) => Array.from({ length: count }, (_, n) => make(n));

/** At scale 1: ten slides, ten steps, twenty files and 300 KB. */
function template(scale) {
  const count = 10 * scale;
  const steps = times(count, (n) => `<step target-name="t${n}.txt" target-type="text/plain"/>`).join('');
  const slides = times(count, (n) => `<par><text src="t${n}.txt"/><audio src="s${n}.amr"/></par>`).join('');
  return Object.fromEntries([
    ['t.mtd', mtd(`<message><to-header>12345</to-header></message><wizard>${steps}</wizard>`)],
    ['t.smil', `<smil><body>${slides}</body></smil>`],
    ...times(count, (n) => [`t${n}.txt`, 'words '.repeat(50)]),
    ...times(count, (n) => [`s${n}.amr`, silence(900)]),
  ]);
}

async function compose(source) {
  const draft = (await openTemplate(source)).start({ maxBytes: 30 * MIB, mode: 'free' });
  await draft.fill('t0.txt', 'Hello');
  return (await draft.build()).bytes;
}

function zipBomb() {
  const data = deflateRawSync(Buffer.alloc(100 * MIB));
  const record = (length, fields) => {
    const bytes = Buffer.alloc(length);
    for (const [at, value] of fields) bytes.writeUInt32LE(value, at);
    return bytes;
  };
  // It declares 1,000 bytes.
  const local = Buffer.concat([
    record(30, [
      [0, 0x04034b50],
      [8, 8],
      [18, data.length],
      [22, 1000],
      [26, 1],
    ]),
    Buffer.from('a'),
    data,
  ]);
  const central = Buffer.concat([
    record(46, [
      [0, 0x02014b50],
      [10, 8],
      [20, data.length],
      [24, 1000],
      [28, 1],
    ]),
    Buffer.from('a'),
  ]);
  return Buffer.concat([
    local,
    central,
    record(22, [
      [0, 0x06054b50],
      [8, 0x10001],
      [12, central.length],
      [16, local.length],
    ]),
  ]);
}

const laughs = times(9, (n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`).join('');
const pdu = (...pieces) => Buffer.concat([Buffer.from('8c848d93', 'hex'), ...pieces]);

/** Each gives the input and what is done with it. */
const GROWING = {
  'open, fill and build': async (scale) => [template(scale), compose],
  'open a packed template': async (scale) => [
    await (await openTemplate(template(scale))).pack(),
    openTemplate,
  ],
  'decode a PDU': async (scale) => [await compose(template(scale)), decodePdu],
};

const HOSTILE = {
  'a 33 MiB file': () => [Buffer.alloc(33 * MIB), openTemplate],
  '100,000 files': () => [Object.fromEntries(times(100_000, (n) => [`${n}.txt`, 'x'])), openTemplate],
  'a billion laughs': () => [
    Buffer.from(`<!DOCTYPE a [<!ENTITY e0 "ha">${laughs}]><mmstemplate>&e9;</mmstemplate>`),
    openTemplate,
  ],
  '100,000 nested elements': () => [
    Buffer.from(`<mmstemplate>${'<a>'.repeat(1e5)}${'</a>'.repeat(1e5)}</mmstemplate>`),
    openTemplate,
  ],
  '30 MiB of XML': () => [Buffer.from(mtd(' '.repeat(30 * MIB))), openTemplate],
  'a zip bomb': () => [zipBomb(), openTemplate],
  '10 million parts': () => [
    pdu(Buffer.from('84a384e2ad00', 'hex'), Buffer.alloc(3e7, '010083', 'hex')),
    decodePdu,
  ],
  '30 MB of padding': () => [pdu(Buffer.alloc(3e7, 0xff), Buffer.from('x')), decodePdu],
  '15 million headers': () => [pdu(Buffer.alloc(3e7, '8f80', 'hex')), decodePdu],
};

async function measure(name, scale) {
  await openTemplate(template(1));
  const [input, use] = await (GROWING[name] ?? HOSTILE[name])(scale);
  const durations = [];
  let code;
  for (let run = 0; run < (scale ? 21 : 1); run++) {
    const start = performance.now();
    code = await use(input).then(
      () => undefined,
      (error) => error.code ?? String(error),
    );
    durations.push(performance.now() - start);
    globalThis.gc();
    await new Promise(setImmediate);
  }
  return {
    ms: durations.sort((a, b) => a - b)[durations.length >> 1],
    megabytes: process.resourceUsage().maxRSS / 1024,
    code,
  };
}

const apart = (name, scale = 0) =>
  JSON.parse(execFileSync(process.execPath, ['--expose-gc', import.meta.filename, name, String(scale)]));

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2], Number(process.argv[3]))));
} else {
  const show = ({ ms, megabytes }) => `${ms.toFixed(1)} ms, ${megabytes.toFixed(0)} MB`;
  for (const name of Object.keys(GROWING)) {
    const [usual, tenfold] = [apart(name, 1), apart(name, 10)];
    if (usual.code || tenfold.code) throw new Error(`${name}: ${usual.code ?? tenfold.code}`);
    console.log(
      `${name.padEnd(24)} usual ${show(usual)}; tenfold ${show(tenfold)}; ${(tenfold.ms / usual.ms).toFixed(1)} times the time`,
    );
  }
  for (const name of Object.keys(HOSTILE)) {
    const result = apart(name);
    const met = result.code && result.ms < 1000 && result.megabytes < 512;
    console.log(`${name.padEnd(24)} ${result.code} in ${show(result)}${met ? '' : ' MISSED'}`);
    if (!met) process.exitCode = 1;
  }
}
