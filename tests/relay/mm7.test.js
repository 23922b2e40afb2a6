import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import PostalMime from 'postal-mime';
import { decodePdu, openTemplate } from '../../pkg/headless.js';
import { createRelay } from '../../pkg/relay.js';
import { sha256 } from '../support/dissect.js';
import { SENDER, ask, cardFiles, compose, recordingMmsc } from './fixtures.js';

const RELEASE_6 = 'http://www.3gpp.org/ftp/Specs/archive/23_series/23.140/schema/REL-6-MM7-1-4';
const template = await openTemplate(cardFiles());

/** The request as Python's email package reads it. */
function readMime(mail) {
  const script = `import email, email.policy, hashlib, json, sys
def tree(part):
    data = None if part.is_multipart() else part.get_payload(decode=True)
    return dict(type=part.get_content_type(), id=part['content-id'], location=part['content-location'],
        start=part.get_param('start'), root=part.get_param('type'), defects=[repr(d) for d in part.defects],
        sha256=data and hashlib.sha256(data).hexdigest(), xml=part.get_content_subtype() == 'xml' and data.decode(),
        parts=[tree(inner) for inner in part.iter_parts()])
print(json.dumps(tree(email.message_from_bytes(sys.stdin.buffer.read(), policy=email.policy.strict))))`;
  return JSON.parse(execFileSync('python3', ['-c', script], { input: mail }));
}

const xpath = (xml, expression) =>
  execFileSync('xmllint', ['--nonet', '--xpath', expression, '-'], { input: xml }).toString().trim();
const named = (...names) => `/${names.map((name) => `/*[local-name()='${name}']`).join('')}`;
const fieldsOf = (xml) => {
  const count = Number(xpath(xml, `count(${named('SubmitReq')}/*)`));
  const each = Array.from({ length: count }, (_, index) => `${named('SubmitReq')}/*[${index + 1}]`);
  return xpath(
    xml,
    `concat(${each.map((path) => `local-name(${path}), '=', string(${path})`).join(", '|', ")})`,
  ).split('|');
};

async function submit(t, message, { mm7 = { vaspId: 'cards & co', vasId: 'post' }, code = 1000 } = {}) {
  const status = `<Status><StatusCode>${code}</StatusCode><StatusText>Words</StatusText></Status>`;
  const body =
    code === 1000
      ? `<SubmitRsp>${status}<MessageID>m7</MessageID></SubmitRsp>`
      : `<e:Fault><detail><RSErrorRsp>${status}</RSErrorRsp></detail></e:Fault>`;
  const mmsc = await recordingMmsc(t, (_, response) =>
    response.writeHead(code === 1000 ? 200 : 500, { 'content-type': 'text/xml' }).end(
      `<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/" xmlns="${RELEASE_6}">
        <e:Header><TransactionID>${message.transactionId}</TransactionID></e:Header><e:Body>${body}</e:Body></e:Envelope>`,
    ),
  );
  const relay = createRelay({
    templates: [template],
    mmsc: { url: mmsc.url, mm7 },
    authenticate: () => SENDER,
    log() {},
  });
  const reply = await ask(relay, message.bytes);
  const [post] = mmsc.posts;
  const mail =
    post && Buffer.concat([Buffer.from(`Content-Type: ${post.headers['content-type']}\r\n\r\n`), post.body]);
  return { reply, post, mail };
}

test('two MIME parsers find every part of the SubmitReq intact', async (t) => {
  const message = await compose(template);
  const { reply, post, mail } = await submit(t, message);
  assert.deepEqual([reply.responseStatus, reply.messageId, post.headers.soapaction], ['ok', 'm7', '""']);

  const sent = await decodePdu(message.bytes);
  const whole = readMime(mail);
  const [envelope, content] = whole.parts;
  assert.deepEqual(
    [whole.type, whole.root, whole.start, whole.parts.length],
    ['multipart/related', 'text/xml', envelope.id, 2],
  );
  assert.deepEqual(
    [content.type, content.root, content.start],
    ['multipart/related', 'application/smil', sent.start],
  );
  assert.equal(`<${xpath(envelope.xml, `substring-after(${named('Content')}/@href, 'cid:')`)}>`, content.id);
  assert.equal(sent.parts.length, 4);
  assert.deepEqual(
    content.parts.map(({ type, id, location, sha256, defects }) => [type, id, location, sha256, defects]),
    sent.parts.map((part) => [part.contentType, part.contentId, part.contentLocation, sha256(part.data), []]),
  );

  const { attachments, text } = await PostalMime.parse(mail);
  assert.deepEqual(
    attachments.slice(1).map(({ content }) => sha256(new Uint8Array(content))),
    sent.parts.filter((part) => !part.text).map((part) => sha256(part.data)),
  );
  assert.match(text, /^A private note: é🐸/);
});

test("xmllint finds the envelope's fields in the schema's order, and what people wrote as text", async (t) => {
  const headers = {
    ...{
      date: 1_709_208_000,
      messageClass: 'personal',
      priority: 'high',
      deliveryReport: true,
      readReport: false,
    },
    ...{ expiry: { relative: 3600 }, deliveryTime: { absolute: 1_709_294_400 }, adaptationAllowed: false },
    ...{
      replyCharging: 'requested',
      replyChargingSize: 900,
      applicId: 'a',
      replyApplicId: 'r',
      auxApplicInfo: 'x',
    },
  };
  const subject = '</Subject>&"é🐸" ]]>';
  const message = await compose(template, { to: ['+15555550100, a&b@example.org, 88222'], subject, headers });
  const { xml } = readMime((await submit(t, message)).mail).parts[0];
  assert.deepEqual(fieldsOf(xml), [
    'MM7Version=6.8.0',
    `SenderIdentification=cards & copost${SENDER}`,
    'Recipients=+15555550100a&b@example.org88222',
    ...['MessageClass=Personal', 'TimeStamp=2024-02-29T12:00:00Z', 'ReplyCharging='],
    ...[
      'EarliestDeliveryTime=2024-03-01T12:00:00Z',
      'ExpiryDate=PT3600S',
      'DeliveryReport=true',
      'ReadReply=false',
    ],
    ...['Priority=High', `Subject=${subject}`, 'ApplicID=a', 'ReplyApplicID=r', 'AuxApplicInfo=x'],
    ...[`ContentClass=${message.contentClass}`, 'Content='],
  ]);
  for (const [expression, value] of [
    [`namespace-uri(${named('SubmitReq')})`, RELEASE_6],
    [`string(${named('Header', 'TransactionID')})`, message.transactionId],
    [`string(${named('SenderAddress', 'Number')})`, SENDER],
    [`string(${named('To', 'RFC2822Address')})`, 'a&b@example.org'],
    [`string(${named('To', 'ShortCode')})`, '88222'],
    [`string(${named('ReplyCharging')}/@replyChargingSize)`, '900'],
    [`string(${named('Content')}/@allowAdaptations)`, 'false'],
  ]) {
    assert.equal(xpath(xml, expression), value);
  }
});

test('Release 5 has none of the later elements', async (t) => {
  const { mail } = await submit(t, await compose(template, { headers: { applicId: 'a' } }), {
    mm7: { version: '5.3.0' },
  });
  const { xml } = readMime(mail).parts[0];
  assert.deepEqual(
    fieldsOf(xml).map((field) => field.split('=')[0]),
    ['MM7Version', 'SenderIdentification', 'Recipients', 'Content'],
  );
  assert.match(xpath(xml, `namespace-uri(${named('SubmitReq')})`), /REL-5-MM7/);
});

test('a fault comes back as an M-Send.conf, and what MM7 cannot say is not sent', async (t) => {
  const { reply } = await submit(t, await compose(template), { code: 2004 });
  assert.deepEqual(
    [reply.responseStatus, reply.responseText],
    ['error-permanent-content-not-accepted', 'Words'],
  );
  for (const [options, status] of [
    [{ headers: { hideSender: true } }, 'error-permanent-address-hiding-not-supported'],
    [{ to: ['192.0.2.7'] }, 'error-permanent-sending-address-unresolved'],
  ]) {
    const { reply, post } = await submit(t, await compose(template, options));
    assert.deepEqual([reply.responseStatus, post], [status, undefined]);
  }
});
