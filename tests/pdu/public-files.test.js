import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { decodePdu, encodePdu } from '../../pkg/headless.js';
import { sha256 } from '../support/dissect.js';
import { needsShared, shared } from '../support/paths.js';

test('public PDUs', needsShared, async (t) => {
  const names = readdirSync(shared('pdus'), { recursive: true }).filter((name) => name.endsWith('.mms'));
  assert.ok(names.length > 50);
  for (const name of names) {
    await t.test(`${name} reads as in Wireshark, and survives being written again`, async () => {
      const pdu = await decodePdu(readFileSync(shared('pdus', name)));
      const reading = JSON.parse(readFileSync(shared('pdus', `${name}.json`), 'utf8'));
      // A byte-order mark is no part of a subject.
      reading.subject &&= reading.subject.replace(/^\uFEFF/, '');
      for (const key of [
        'type',
        'transactionId',
        'version',
        'from',
        'to',
        'cc',
        'subject',
        'contentType',
        'start',
      ]) {
        assert.deepEqual(pdu[key] ?? null, reading[key], key);
      }
      const parts = pdu.parts.map(({ contentType, contentId = null, contentLocation = null, data }) => {
        return { contentType, contentId, contentLocation, size: data.length, sha256: sha256(data) };
      });
      assert.deepEqual(parts, reading.parts);
      assert.equal(pdu.unknownHeaders, undefined);
      assert.deepEqual(await decodePdu(await encodePdu(pdu)), pdu);
    });
  }
});
