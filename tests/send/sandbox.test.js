import assert from 'node:assert/strict';
import { get } from 'node:http';
import { after, test } from 'node:test';
import { decodePdu, encodePdu, send } from '../../pkg/headless.js';
import { dissect } from '../support/dissect.js';
import { latin1, request } from '../support/requests.js';
import { startSandbox } from '../support/sandbox.js';

const sandbox = await startSandbox();
after(() => sandbox.stop());

async function post(body, type = 'application/vnd.wap.mms-message') {
  const response = await fetch(sandbox.mmsc, { method: 'POST', body, headers: { 'content-type': type } });
  return new Uint8Array(await response.arrayBuffer());
}

test('its answer is an M-Send.conf to Wireshark', async () => {
  const { type, transactionId, problems } = dissect(
    await post(await encodePdu(request({ transactionId: 'x1' }))),
  );
  assert.deepEqual([type, transactionId, problems], ['m-send-conf', 'x1', []]);
});

test('it refuses what a strict MMSC would, and says why', async () => {
  const [type, id, version, from, to, body] = [
    '\x8C\x80',
    '\x981\0',
    '\x8D\x93',
    '\x89\x01\x81',
    '\x97123\0',
    '\x84\x83x',
  ];
  const part = { contentType: 'text/plain', contentId: '<a>', text: 'x' };
  for (const [bytes, says] of [
    [latin1(type + version + id + from + to + body), /X-Mms-Transaction-Id must come here/],
    [latin1(type + id + version + to + body), /must have From/],
    [latin1(type + id + version + from + body), /no recipient/],
    [latin1(`${type + id + version + from}\x97555 555 0100\0${body}`), /5555550100\/TYPE=PLMN/],
    [latin1(`${type + id + version + from + to}\x86\x85${body}`), /Delivery-Report has the wrong form/],
    [await encodePdu(request({ start: 't' })), /start is t/],
    [await encodePdu(request({ parts: [part, part] })), /two parts/],
    [new Uint8Array([...(await encodePdu(request())), 0]), /after the last part/],
    [latin1('hello'), /not an MMS message/],
  ]) {
    const { responseStatus, responseText } = await decodePdu(await post(bytes));
    assert.equal(responseStatus, 'error-permanent-message-format-corrupt');
    assert.match(responseText, says);
  }
  assert.match(
    (await decodePdu(await post(await encodePdu(request()), 'text/plain'))).responseText,
    /Content-Type/,
  );
});

test('the inbox shows what people wrote as text, and says that no phone got it', async () => {
  await sandbox.expect();
  const parts = [{ contentType: 'text/plain', contentLocation: '<i>.txt', text: '<script>b</script>' }];
  await send(await encodePdu(request({ subject: '<img src=a>', parts })), { url: sandbox.mmsc });
  const page = await (await fetch(`${sandbox.url}/inbox`)).text();
  for (const text of [
    'Nothing was delivered to a phone',
    '&lt;img src=a&gt;',
    '&lt;script&gt;b',
    '&lt;i&gt;.txt',
  ]) {
    assert.ok(page.includes(text), text);
  }
  assert.doesNotMatch(page, /<img|<i>|<script>/);
});

test('it keeps only the latest messages, by count and by size', async () => {
  const sizes = async () =>
    (await (await fetch(`${sandbox.url}/sandbox/messages`)).json()).map(({ size }) => size);
  for (let count = 0; count < 55; count++) await post(latin1('x'));
  assert.equal((await sizes()).length, 50);
  for (let count = 0; count < 5; count++) await post(new Uint8Array(8_000_000));
  assert.deepEqual(await sizes(), Array(4).fill(8_000_000));
});

test('it answers neither other origins nor other host names, and serves only the site', async () => {
  const next = (body, headers) => fetch(`${sandbox.url}/sandbox/next`, { method: 'POST', body, headers });
  assert.equal((await next('[]', { origin: 'https://example.org' })).status, 403);
  assert.equal((await next('[{"status":1}]')).status, 400);
  const statusOf = (path, headers) =>
    new Promise((resolve) =>
      get(sandbox.url, { path, headers }, (response) => resolve(response.resume().statusCode)),
    );
  assert.equal(await statusOf('/inbox', { host: 'example.org' }), 421);
  assert.equal(await statusOf('/pkg/headless.js'), 200);
  for (const path of ['/package.json', '/pkg/../package.json', '/pkg/..%2Fpackage.json']) {
    assert.equal(await statusOf(path), 404, path);
  }
});
