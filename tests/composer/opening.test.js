// The first step shows with half of the core. These tests hold the other half back.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChromium } from '../support/chromium.js';
import { root } from '../support/paths.js';
import {
  NOTE,
  alerted,
  choose,
  eventsOf,
  exampleFiles,
  fieldOf,
  heading,
  newPage,
  picture,
  press,
  sendAndRead,
  startSite,
  step,
  templateOf,
} from './support.js';

const browser = await launchChromium();
after(() => browser.close());

const REST = '/pkg/core_rest_bg.wasm';

async function openHalf(t, files, isDown = () => false) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const rest = async (_, response) => {
    await released;
    response.writeHead(isDown() ? 503 : 200).end(readFileSync(join(root, REST)));
  };
  const site = await startSite(files, { routes: { [REST]: rest } });
  t.after(site.close);
  const page = await newPage(t, browser);
  await page.goto(site.pageUrl, { waitUntil: 'commit' });
  await page.locator('#heading').waitFor();
  return { page, site, release };
}

test('every example, and every input, shows its first step without the second half', async (t) => {
  const examples = ['postcard', 'birthday', 'voice', 'video', 'slideshow'].map(exampleFiles);
  const others = [NOTE, step('address-book', 'a.vcf', 'text/x-vcard')].map((one) => templateOf(one));
  for (const files of [...examples, ...others]) {
    const { page, release } = await openHalf(t, files);
    assert.deepEqual(await eventsOf(page), []);
    assert.equal(await page.locator('mms-composer').evaluate((element) => element.draft), undefined);
    release();
    await page.locator('mms-player').waitFor({ state: 'attached' });
    assert.deepEqual(await eventsOf(page), ['mms-ready']);
  }
});

for (const [app, type] of [
  ['text-input', 'text/plain'],
  ['rich-text-input', 'application/xhtml+xml'],
]) {
  test(`what is typed into ${app} before the second half comes is sent`, async (t) => {
    const { page, site, release } = await openHalf(t, templateOf(step(app, 'note', type, 'guide="Write"')));
    await page.getByRole('textbox').pressSequentially('Early words');
    await press(page, 'Next');
    release();
    assert.match((await sendAndRead(page, site)).part('note').toString(), /Early words/);
  });
}

test('a photo chosen before the second half comes is sent', async (t) => {
  const files = templateOf(step('file-manager', 'photo.jpg', 'image/jpeg', 'required="true"'));
  const { page, site, release } = await openHalf(t, files);
  await choose(page, picture());
  release();
  await page.getByRole('button', { name: 'Crop', exact: true }).waitFor();
  await press(page, 'Next');
  assert.ok((await sendAndRead(page, site)).part('photo').length > 1000);
});

test('a second half that fails to load is fetched again, and nothing typed is lost', async (t) => {
  let isDown = true;
  const { page, site, release } = await openHalf(t, templateOf(NOTE), () => isDown);
  await fieldOf(page, 'Write a note').fill('Kept');
  release();
  await alerted(page, 'connection');
  isDown = false;
  await press(page, 'Next');
  await heading(page, 'Review and send');
  assert.equal((await sendAndRead(page, site)).part('note').toString(), 'Kept');
});
