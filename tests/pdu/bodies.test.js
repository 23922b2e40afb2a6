import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodePdu, encodePdu } from '../../pkg/headless.js';
import { latin1, request } from '../support/requests.js';

const MIXED = 'application/vnd.wap.multipart.mixed';
const through = async (parts) => decodePdu(await encodePdu(request({ parts })));
const nest = (part, levels) => (levels ? nest({ contentType: MIXED, parts: [part] }, levels - 1) : part);

test('a multipart inside a multipart has both its data and its parts', async () => {
  const pdu = await through([nest({ contentType: 'text/plain', text: 'é🐸' }, 2)]);
  const [leaf] = pdu.parts[0].parts[0].parts;
  assert.deepEqual([leaf.text, leaf.parameters], ['é🐸', { charset: 'utf-8' }]);
  assert.deepEqual(leaf.data, latin1('\xC3\xA9\xF0\x9F\x90\xB8'));
  assert.deepEqual(await decodePdu(await encodePdu(pdu)), pdu);
});

test("text is read through its transfer encoding and the host's charset tables", async () => {
  const encoded = (value) => [{ name: 'Content-Transfer-Encoding', value }];
  const { parts } = await through([
    {
      contentType: 'text/plain; charset=shift_jis',
      headers: encoded('base64'),
      data: latin1('grGC\r\n8Q=='),
    },
    { contentType: 'text/plain; charset=big5', data: latin1('\xA4\xA4') },
    {
      contentType: 'text/plain; charset=iso-8859-7',
      headers: encoded('Quoted-Printable'),
      data: latin1('=E1_=\r\n=E2'),
    },
    { contentType: 'text/plain; charset=utf-16', data: latin1('\xFF\xFEa\0') },
  ]);
  assert.deepEqual(
    parts.map(({ text }) => text),
    ['こん', '中', 'α_β', 'a'],
  );
  assert.deepEqual([parts[0].data, parts[0].decoded], [latin1('grGC\r\n8Q=='), latin1('\x82\xB1\x82\xF1')]);
});

test('the result does not change with the buffer it was read from', async () => {
  const bytes = await encodePdu(request());
  const { parts } = await decodePdu(bytes);
  bytes.fill(0);
  assert.deepEqual(parts[0].data, latin1('Hello'));
});

test('past a limit a PDU is refused, and the next one is read', async () => {
  const head = '\x8C\x84\x8D\x93';
  const deep = await encodePdu(request({ parts: [nest({ contentType: 'text/plain', text: 'x' }, 7)] }));
  const { parts } = await decodePdu(deep);
  const deeper = await encodePdu(request({ parts: [{ contentType: MIXED, parts }] }));
  for (const [bytes, what] of [
    [new Uint8Array(32 * 1024 * 1024 + 1), 'bytes'],
    [latin1(`${head}\x84\xA3\x8F\xFF\xFF\xFF\x7F`), 'parts'],
    [latin1(head + '\x97a\0'.repeat(10_001)), 'headers'],
    [deeper, 'levels of multipart'],
  ]) {
    await assert.rejects(
      decodePdu(bytes),
      (error) => error.code === 'limit-exceeded' && error.details.what === what,
    );
  }
  const claimsFourGigabytes = latin1(`${head}\x84\xA3\x01\x01\x8F\xFF\xFF\xFF\x7F\x83x`);
  await assert.rejects(decodePdu(claimsFourGigabytes), { code: 'pdu-damaged', offset: 14 });
  assert.equal((await decodePdu(deep)).type, 'm-send-req');
});
