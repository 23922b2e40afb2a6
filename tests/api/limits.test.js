import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { MmsError, openTemplate, presentationOf, verify } from '../../pkg/mms-composer.js';
import { cardFiles, mtd, photo, refusal } from '../support/card.js';

const MIB = 1024 * 1024;
const files = cardFiles();

/** Says that it is long, and fails the test if it is read. */
class Unread extends Blob {
  constructor(size) {
    super();
    Object.defineProperty(this, 'size', { value: size });
  }
  arrayBuffer = () => assert.fail('it was read');
}

test('a file past the limit is refused before it is read', async () => {
  await refusal('limit-exceeded', () => openTemplate(new Unread(32 * MIB + 1)));
  assert.equal(
    (await refusal('limit-exceeded', () => openTemplate({ ...files, 'a.gif': new Unread(5e9) }))).file,
    'a.gif',
  );
  await refusal('limit-exceeded', async () => verify(await openTemplate(files), new Unread(5e9)));
  await refusal('limit-exceeded', () => presentationOf(new Unread(5e9)));
});

test('too many files, and too many bytes in all, are refused', async () => {
  const many = (count, data) =>
    Object.fromEntries(Array.from({ length: count }, (_, n) => [`${n}.txt`, data]));
  await openTemplate({ 'a.mtd': mtd(''), ...many(999, 'x') });
  await refusal('limit-exceeded', () => openTemplate({ 'a.mtd': mtd(''), ...many(1000, 'x') }));
  await refusal('limit-exceeded', () =>
    openTemplate({ 'a.mtd': mtd(''), ...many(3, new Uint8Array(30 * MIB)) }),
  );
});

test('deep nesting is refused without overflowing the stack', async () => {
  const deep = `<smil><body>${'<seq>'.repeat(80_000)}${'</seq>'.repeat(80_000)}</body></smil>`;
  assert.equal(
    (await refusal('limit-exceeded', () => openTemplate({ ...files, 'card.smil': deep }))).file,
    'card.smil',
  );
});

test('a damaged template gives an MmsError or opens, and the next one works', async () => {
  const packed = await (await openTemplate(files)).pack();
  const damage = fc.array(fc.tuple(fc.nat(1800), fc.nat(255)), { minLength: 1, maxLength: 4 });
  const property = fc.asyncProperty(damage, async (changes) => {
    const bytes = packed.slice();
    for (const [at, byte] of changes) bytes[at] = byte;
    const opened = await openTemplate(bytes).catch((error) => assert.ok(error instanceof MmsError, error));
    opened?.preview();
  });
  await fc.assert(property, { seed: 13, numRuns: 300 });
  const draft = (await openTemplate(packed)).start();
  await draft.fill('photo.jpg', photo);
  assert.equal(draft.state.steps[0].bytes, photo.length);
});
