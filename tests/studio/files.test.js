import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { decodePdu, encodePdu, openTemplate } from '../../pkg/headless.js';
import { assertAccessible, fieldOf, heading, madeByFfmpeg, press } from '../composer/support.js';
import { dissect, sha256 } from '../support/dissect.js';
import { root, scratchFolder } from '../support/paths.js';
import { folderOf, mtdWith, smilWith } from './files.js';
import {
  downloaded,
  drop,
  editorOf,
  openExample,
  phoneOf,
  pick,
  reported,
  saved,
  showFile,
  showTab,
  sourceOf,
  studioOpener,
  writeSource,
} from './support.js';

const open = studioOpener();
const gif = readFileSync(madeByFfmpeg('art.gif', 'testsrc2=s=160x120', '-frames:v', '1'));
const NOTE = '<step guide="Café" target-name="note.txt" target-type="text/plain"/>';

function unzipped(path) {
  const folder = scratchFolder();
  execFileSync('unzip', ['-q', path, '-d', folder], { env: { ...process.env, LC_ALL: 'C.UTF-8' } });
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  );
  const paths = files.map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((own) => [own.slice(folder.length + 1), readFileSync(own)]));
}

test('a dropped folder is exported with every untouched file identical, and opens again', async (t) => {
  const slides = '<par><img src="art/été.gif" region="Image"/><text src="note.txt" region="Text"/></par>';
  const files = {
    'card.mtd': Buffer.from(mtdWith(NOTE).replace('UTF-8', 'ISO-8859-1').replaceAll('\n', '\r\n'), 'latin1'),
    'card.smil': Buffer.from(`\uFEFF${smilWith(slides)}`, 'utf16le'),
    'note.txt': Buffer.from('\uFEFFone\r\ntwo\n'),
    'art/été.gif': gif,
  };
  const folder = folderOf({ ...files, '.DS_Store': 'litter' });
  const page = await open(t);
  await drop(page, [folder]);
  await heading(phoneOf(page), 'Café');
  await reported(page, 'None found');
  for (const name of ['card.smil', 'note.txt', 'card.mtd']) {
    await showFile(page, name);
    await editorOf(page).press('x');
    await page.keyboard.press('ControlOrMeta+z');
  }

  const [zip, packed] = [await downloaded(page, 'Export zip'), await downloaded(page, 'Export .mms')];
  assert.deepEqual(unzipped(zip.path), files);
  const reading = dissect(packed.bytes);
  assert.deepEqual(reading.problems, []);
  assert.deepEqual(reading.parts.map((part) => part.sha256).sort(), Object.values(files).map(sha256).sort());
  const byCommand = join(scratchFolder(), 'card.mms');
  execFileSync(process.execPath, [join(root, 'pkg/cli.js'), 'pack', folder, '-o', byCommand]);
  assert.deepEqual(packed.bytes, readFileSync(byCommand));

  for (const [from, to, button] of [
    [zip, packed, 'Export .mms'],
    [packed, zip, 'Export zip'],
  ]) {
    await press(page, 'Open…');
    await pick(page, 'Open files', { [from.name]: from.bytes });
    assert.deepEqual((await downloaded(page, button)).bytes, to.bytes);
  }
});

test('an ordinary message becomes a template', async (t) => {
  const smil = smilWith('<par><img src="cid:1" region="Image"/><text src="cid:2" region="Text"/></par>');
  const part = (contentType, contentId, data) => ({ contentType, contentId, data: Buffer.from(data) });
  const message = await encodePdu({
    type: 'm-send-req',
    transactionId: 'T1',
    from: '<insert address>',
    version: '1.3',
    to: ['+15555550111/TYPE=PLMN'],
    subject: '<b>Hello</b>',
    contentType: 'application/vnd.wap.multipart.related',
    start: '<0>',
    parts: [
      part('application/smil', '<0>', smil),
      part('image/gif', '<1>', gif),
      part('text/plain', '<2>', 'Old words'),
    ],
  });
  const page = await open(t);
  await drop(page, [join(folderOf({ 'hello.mms': message }), 'hello.mms')]);
  await page.getByRole('radiogroup', { name: '2' }).getByLabel('Required').check();
  await assertAccessible(page, 'the choice of objects');
  await press(page, 'Write the MTD');
  await reported(page, 'None found');

  for (const button of ['Export .mms', 'Export zip']) {
    const template = await openTemplate((await downloaded(page, button)).bytes);
    const draft = template.start();
    assert.deepEqual(
      [template.title, template.steps.length, draft.state.recipients],
      ['<b>Hello</b>', 1, []],
    );
    await draft.fill(template.steps[0].name, 'New words');
    draft.addRecipient('to', '+15555550100');
    const { parts } = await decodePdu((await draft.build()).bytes);
    assert.deepEqual(
      parts.slice(1).map(({ data }) => sha256(data)),
      [sha256(gif), sha256('New words')],
    );
  }
  await page.getByText('these were renamed or rewritten in it').waitFor();
});

test('an MTD 1.0 is checked and previewed', async (t) => {
  const page = await open(t);
  await pick(page, 'Open files', {
    'draft.mtd': `<!DOCTYPE mmstemplate PUBLIC "-//OMA//DTD MTD 1.0//EN" "mtd.dtd">
<mmstemplate xmlns="http://www.openmobilealliance.org/2004/mtd"><head><title>Draft</title>
<content-class>Text</content-class><encode>application/vnd.wap.multipart.mixed</encode></head>
<composition><template src="form.xhtml"/></composition><presentation/></mmstemplate>`,
    'form.xhtml': `<html xmlns="http://www.w3.org/1999/xhtml"><body><form>
<label>Your name <input name="card.txt#NAME"/></label></form></body></html>`,
    'card.txt': 'From NAME',
  });
  await fieldOf(phoneOf(page), 'Your name').fill('Ann');
  await press(page, 'Send it as an attachment');
  await reported(page, 'None found');
  await showTab(page, 'Player');
  await page.locator('.phone-screen > mms-player').getByText('From Ann').waitFor();
});

test('the inspector links the tree to the bytes of a long PDU, and shows where a damaged one stops', async (t) => {
  const parts = [600_000, 9].map((length, at) => ({
    contentType: 'application/octet-stream',
    contentLocation: `part${at}.bin`,
    data: Buffer.alloc(length, at ? 'Z' : '.'),
  }));
  const headers = {
    type: 'm-send-req',
    transactionId: 'T1',
    from: '<insert address>',
    version: '1.3',
    to: ['1234/TYPE=PLMN'],
    subject: 'Long',
  };
  const pdu = await encodePdu({ ...headers, contentType: 'application/vnd.wap.multipart.mixed', parts });
  const page = await open(t);
  await pick(page, 'Inspect a PDU', { 'long.mms': pdu });
  const chosen = (text) =>
    page.waitForFunction(
      (text) =>
        [...document.querySelectorAll('.letters .chosen')].map((cell) => cell.textContent).join('') === text,
      text,
    );
  const selected = (name) => page.getByRole('treeitem', { name, selected: true }).waitFor();
  await page.getByRole('treeitem', { name: 'Subject' }).click();
  await page.locator('.letters .chosen').getByText('L').waitFor();
  for (const key of ['End', 'ArrowRight', 'End']) await page.keyboard.press(key);
  await chosen('ZZZZZZZZZ');
  assert.ok((await page.locator('.hex-row').count()) < 60);
  await page.locator(`.octets [data-offset="${pdu.length - 70}"]`).click();
  await selected('Data 600,000 bytes');
  await page.keyboard.press('Home');
  await selected('X-Mms-Message-Type');

  await press(page, 'Back');
  const cut = pdu.subarray(0, pdu.length - 4);
  const { offset } = await decodePdu(cut).catch((error) => error);
  await pick(page, 'Open files', { 'cut.mms': cut });
  await press(page, 'Inspect it');
  await page.getByText(`Reading stopped at byte ${offset}.`).waitFor();
  await page.getByRole('treeitem', { name: 'Part 1 part0.bin' }).waitFor();
  await page.locator('.octets .damage').first().waitFor();
  await assertAccessible(page, 'a damaged PDU');
});

test('the inspector shows the message that the test answers give', async (t) => {
  const page = await open(t);
  await press(page, 'Start from nothing');
  await showTab(page, 'Inspector');
  await page.getByText('A required step has no test answer yet.').waitFor();
  await fieldOf(phoneOf(page), 'Write a few words').fill('Tried');
  await page.getByRole('treeitem', { name: 'words.txt' }).waitFor();
  const { type, parts } = dissect((await downloaded(page, 'Download the message')).bytes);
  assert.deepEqual([type, parts[1].sha256], ['m-send-req', sha256('Tried')]);
});

test('work survives a reload, is not replaced unasked, and is safe from another tab', async (t) => {
  const page = await open(t);
  await openExample(page, 'Voice greeting');
  await page.getByLabel('Mode').selectOption('Free');
  await writeSource(page, '<mmstemplate>half a thought');
  await saved(page);
  await page.reload();
  await editorOf(page).getByText('half a thought').waitFor();
  assert.equal(await page.getByLabel('Mode').inputValue(), 'free');

  await press(page, 'Open…');
  await press(page, 'Start from nothing');
  await assertAccessible(page, 'the question');
  await press(page, 'Cancel');
  await page.getByRole('button', { name: /^Back to/ }).click();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await press(other, 'Open…');
  await press(other, 'Start from nothing');
  const kept = unzipped((await downloaded(other, 'Export zip, then replace')).path);
  assert.equal(kept['voice.mtd'].toString(), '<mmstemplate>half a thought');
  await saved(other);

  await writeSource(page, '<mmstemplate>the rest');
  await page.getByText('saved by another tab').waitFor();
  await other.reload();
  await heading(other, 'Untitled');
  await press(page, 'Save this instead');
  await saved(page);
  await other.reload();
  await editorOf(other).getByText('the rest').waitFor();
});

async function withStored(t, record) {
  const page = await open(t);
  await page.evaluate(async (record) => {
    for (const file of record.work?.project.files ?? []) file.data = new TextEncoder().encode(file.data);
    const opening = indexedDB.open('mms-composer-studio');
    await new Promise((resolve) => (opening.onsuccess = resolve));
    const transaction = opening.result.transaction('studio', 'readwrite');
    transaction.objectStore('studio').put(record, 'work');
    await new Promise((resolve) => (transaction.oncomplete = resolve));
  }, record);
  await page.reload();
  return page;
}

test('work stored in format 1 opens, and that of a later format is left alone', async (t) => {
  const page = await withStored(t, JSON.parse(readFileSync(new URL('stored-work-1.json', import.meta.url))));
  await heading(page, 'Kept');
  await reported(page, 'None found');
  assert.equal(await editorOf(page).innerText(), 'Kept words');
  assert.equal(await page.getByLabel('Limit', { exact: true }).inputValue(), '102400');
  assert.match(await sourceOf(page, 'kept.mtd'), /cid:n/);

  const later = await withStored(t, { version: 2, revision: 'r', somethingNew: true });
  await press(later, 'Start from nothing');
  await later.getByText('Not saved').waitFor();
  await later.reload();
  await later.getByText('a later release').waitFor();
});

test('the studio works where storage is blocked, and says so', async (t) => {
  const init = () => Object.defineProperty(window, 'indexedDB', { value: undefined });
  const page = await open(t, { init });
  await press(page, 'Start from nothing');
  await page.getByText('This browser blocks storage').waitFor();
  await heading(phoneOf(page), 'Write a few words');
});
