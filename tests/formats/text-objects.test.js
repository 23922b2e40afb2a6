import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { mtdWith, partsAfter } from './support.js';

const ADDRESS_STEP = { 't.mtd': mtdWith('address-book', 'to.vcf', 'text/x-vcard') };
const RICH_STEP = { 't.mtd': mtdWith('rich-text-input', 'note.xhtml', 'application/xhtml+xml') };

const card = (version, ...lines) =>
  ['BEGIN:VCARD', `VERSION:${version}`, ...lines, 'END:VCARD', ''].join('\r\n');
const iconv = (text, charset) => execFileSync('iconv', ['-f', 'utf-8', '-t', charset], { input: text });
const unquoted = (input) => execFileSync('python3', ['-m', 'quopri', '-d'], { input, encoding: 'utf8' });
const xpath = (input, path) =>
  execFileSync('xmllint', ['--nonet', '--xpath', path, '-'], { input, encoding: 'utf8' }).trim();

test('every export of one contact is sent as the same small vCard 2.1', async () => {
  const photo = Buffer.alloc(200_000, 7).toString('base64').replace(/.{74}/g, '$&\r\n ');
  const name = 'FN:Zoë Müller';
  const address = ';;Große Straße 7;Köln;;50667;Germany';
  const apple = card('3.0', name, `item1.ADR;type=pref:${address}`, 'TEL:1', `PHOTO;ENCODING=b:${photo}`);
  const exports = [
    apple,
    card('4.0', name, `ADR;TYPE=home;LABEL="a:b":${address}`),
    card(
      '2.1',
      'N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:M=C3=BCller;Zo=C3=\r\n=AB;;;',
      'ADR;HOME;QUOTED-PRINTABLE;CHARSET=ISO-8859-1:;;Gro=DFe Stra=DFe 7;K=F6ln;;50667;Germany',
    ),
    iconv(apple, 'utf-16'),
    iconv(apple, 'windows-1252'),
  ];
  const sent = [];
  for (const file of exports) sent.push((await partsAfter(ADDRESS_STEP, new Blob([file])))[0]);
  assert.equal(new Set(sent.map(({ text }) => text)).size, 1);
  assert.match(sent[0].contentType, /^text\/x-vCard/);
  const lines = unquoted(sent[0].text.replaceAll(';CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE', ''));
  assert.equal(lines, card('2.1', 'N:Zoë Müller', `ADR:${address}`));
});

test('legacy charsets are read through the host’s decoder', async () => {
  for (const [charset, name] of [
    ['SHIFT_JIS', '表 たろう'],
    ['WINDOWS-1251', 'Иван'],
    ['GB2312', '王芳'],
  ]) {
    const file = iconv(card('2.1', `FN;CHARSET=${charset}:${name}`, 'ADR:;;1 High St;Leeds'), charset);
    assert.ok(unquoted((await partsAfter(ADDRESS_STEP, file))[0].text).includes(`:${name}\r\n`), charset);
  }
});

test('a card that is cut short, or one of several, is refused by name', async () => {
  const ann = card('3.0', 'FN:Ann', 'ADR:;;1 High St;Leeds');
  await assert.rejects(partsAfter(ADDRESS_STEP, ann.slice(0, -16)), {
    code: 'contact-invalid',
    step: 'to.vcf',
  });
  await assert.rejects(partsAfter(ADDRESS_STEP, ann + ann.replace('Ann', 'Bo')), {
    code: 'contact-ambiguous',
  });
});

test('pasted HTML is sent as XHTML that xmllint reads, with only its words and their look', async () => {
  const pasted = `<html><head><style>p { color: red }</style></head><body onload="a()"><!--StartFragment-->
    <b style="font-weight:normal" id=docs-internal-guid><p class=MsoNormal align=center>Tom &amp Ann&nbsp;&mdash;
    <span style="font-weight:700;color:rgb(255,0,0)">1 < 2 é🐸</span><o:p></o:p><ul><li><a href="https://example.org/">one</a>
    <li>two\u0008<img src="https://example.org/a.gif"></ul><script>a()</script></b>`;
  const [{ text }] = await partsAfter(RICH_STEP, pasted);
  assert.equal(xpath(text, 'string(//*[local-name()="b"])'), '1 < 2 é🐸');
  assert.equal(xpath(text, 'count(//*[local-name()="li"])'), '2');
  assert.deepEqual(xpath(text, '//@*').split(/\n\s*/), [
    'style="text-align: center"',
    'style="color: #ff0000"',
  ]);
  assert.doesNotMatch(text, /example\.org|a\(\)|color: red/);
  assert.equal((await partsAfter(RICH_STEP, text))[0].text, text);
});

test('plain text for a rich step stays text', async () => {
  const [{ text }] = await partsAfter(RICH_STEP, 'I <3 you & Ann <ann@example.org>');
  assert.equal(xpath(text, 'string(/*)'), 'I <3 you & Ann <ann@example.org>');
});
