// <mms-interactivity src> in a page with a strict policy. The clock stands still until a test moves it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { assertAccessible, buttonOf, newPage, press, startSite } from '../composer/support.js';
import { launchChromium } from '../support/chromium.js';
import { root } from '../support/paths.js';
import { serve } from '../support/serve.js';
import { at, bundleOf, documentOf, NOTE_MTD, ntp, START, startGroup, textGroup } from './support.js';

const browser = await launchChromium();
after(() => browser.close());

const PICTURE = readFileSync(join(root, 'www/interactivity/vote/fox.jpg'));
const THANKS_AND_LATE = textGroup('thanks', 'Thanks') + textGroup('late', 'Too late');
const TIMED = `<ActionDescriptor inputAllowedTime="${ntp(60)}" onActionPointer="thanks" onTimeOutPointer="late"/>`;

async function open(t, document, files = {}) {
  const body =
    '<mms-interactivity src="/show.xml" mmsc="/mms" user-id="ann" device-id="7"></mms-interactivity>';
  const site = await startSite(undefined, { body, routes: { '/show.xml': document, ...files } });
  t.after(site.close);
  const page = await newPage(t, browser);
  await page.clock.setFixedTime(START);
  await page.addInitScript(() => {
    window.answers = [];
    addEventListener('mms-answer', (event) => {
      window.answers.push(event.detail.link.uri);
      if (event.detail.kind !== 'web') event.preventDefault();
    });
  });
  await page.goto(site.pageUrl);
  const shows = (text) => page.locator('mms-interactivity p').getByText(text).first().waitFor();
  return { page, site, shows, answers: () => page.evaluate(() => window.answers) };
}

test('each kind of link shows where it goes, and goes only when confirmed', async (t) => {
  const other = await serve({ routes: { '/page.html': '<title>Other</title>' } });
  t.after(other.close);
  const { page, shows, answers } = await open(
    t,
    documentOf(
      startGroup(`<RichMedia relativePreference="9"/>
      <SMSTemplate relativePreference="5" text="GO"><Description>&lt;img src=x></Description>
        <SelectChoice smsURI="sms:8000?body=$text$%20$userid$%20$deviceid$"><ChoiceText>Yes</ChoiceText></SelectChoice></SMSTemplate>
      <EmailTemplate relativePreference="4" toHeader="a@example.org" bccHeader="b@example.org" subjectHeader="Hi"/>
      <VoiceCall relativePreference="3"><PhoneNumber>tel:8001</PhoneNumber><PhoneNumber>tel:8002</PhoneNumber></VoiceCall>
      <StreamingLink relativePreference="2" streamingURL="rtsp://example.org/live"/>
      <Weblink relativePreference="1" webURL="${other.url}/page.html"/>`),
    ),
  );
  await shows('<img src=x>');
  for (const [way, choice, question, action, uri] of [
    ['SMS', 'Yes', /SMS to 8000/, 'Open in Messages', 'sms:8000?body=GO%20ann%207'],
    [
      'E-mail',
      /^a@/,
      /a@example.org, b@example.org/,
      'Open in Mail',
      'mailto:a@example.org?bcc=b%40example.org&subject=Hi',
    ],
    ['Call', '8002', /Call 8002/, 'Call', 'tel:8002'],
    ['Stream', 'example.org', /Open example.org/, 'Open', 'rtsp://example.org/live'],
    ['Website', /^127/, /Open 127/, 'Open', `${other.url}/page.html`],
  ]) {
    const before = await answers();
    await press(page, way);
    await buttonOf(page, choice).dblclick();
    await shows(question);
    assert.equal(await page.getByRole('textbox').count(), 0);
    await assertAccessible(page, way);
    assert.deepEqual([await answers(), other.requests], [before, []]);
    const opened = way === 'Website' && page.context().waitForEvent('page');
    await page.getByRole('link', { name: action, exact: true }).click();
    await shows('You have answered.');
    assert.deepEqual(await answers(), [...before, uri]);
    if (opened) assert.equal(await (await opened).evaluate(() => window.opener), null);
  }
});

test('pictures come from the session or an allowed alternative, and stand in for text only once drawn', async (t) => {
  const elsewhere = await serve({ routes: { '/far.jpg': PICTURE } });
  t.after(elsewhere.close);
  const choice = (text, uri, alternative) => `<SelectChoice smsURI="sms:1"><ChoiceText>${text}</ChoiceText>
    <Picture override="true" pictureURI="${uri}"><AlternativeURL>${alternative}</AlternativeURL></Picture></SelectChoice>`;
  const { page, shows } = await open(
    t,
    documentOf(
      startGroup(`<SMSTemplate relativePreference="2">${choice('Beside', 'http://broadcast.example/p/a.jpg', '')}
        ${choice('Mirrored', 'gone.jpg', '/mirror.jpg')}${choice('Far', 'far', `${elsewhere.url}/far.jpg`)}</SMSTemplate>
        <VoiceCall><PhoneNumber>8001</PhoneNumber><Picture pictureURI="a.jpg" activateByClick="true"/></VoiceCall>`),
    ),
    { '/a.jpg': PICTURE, '/mirror.jpg': PICTURE },
  );
  for (const name of ['Beside', 'Mirrored']) await buttonOf(page, name).locator('canvas').waitFor();
  assert.deepEqual(await page.locator('.choices span:not(.visually-hidden)').allInnerTexts(), ['Far']);
  assert.deepEqual(elsewhere.requests, []);
  await press(page, 'Call');
  await page.locator('.banner canvas').click();
  await shows(/Call 8001/);
});

test('it waits, opens, times out, and fetches the next document', async (t) => {
  const question = startGroup(
    `${TIMED.replace('/>', ' updateFlag="true"/>')}<Weblink webURL="https://example.org"/>`,
  );
  let served = documentOf(
    question + THANKS_AND_LATE,
    `id="one" version="1" groupPosition="1" validFrom="${ntp(10)}"`,
  );
  const { page, shows, answers } = await open(t, (_, response) => response.end(served));
  await shows('Starts in 0:10');
  await assertAccessible(page, 'waiting');
  await page.clock.setFixedTime(at(60));
  await press(page, 'example.org');
  await page.clock.setFixedTime(at(61));
  await shows('Too late');
  assert.deepEqual([await page.getByRole('link').count(), await answers()], [0, []]);
  assert.equal(await page.locator('#lead:focus').count(), 1);

  served = documentOf(
    textGroup('next', 'Round two', true),
    `id="two" version="1" groupPosition="2" validTo="${ntp(90)}"`,
  );
  await page.clock.setFixedTime(at(70));
  await shows('Round two');
  await page.clock.setFixedTime(at(91));
  await shows('This has ended.');
});

test('a message sent in time leaves after its back-off, though the question has closed', async (t) => {
  const { set, bytes } = bundleOf('b.gz', { 't.mtd': NOTE_MTD });
  const question = startGroup(
    `${TIMED}<BackOffTiming offsetTime="8" randomTime="0"/>${set}<Weblink webURL="https://example.org"/>`,
  );
  const { page, site, shows } = await open(t, documentOf(question + THANKS_AND_LATE), { '/b.gz': bytes });
  await page.getByRole('textbox').fill('My answer');
  await press(page, 'Website');
  await press(page, 'MMS');
  assert.equal(await page.getByRole('textbox').inputValue(), 'My answer');
  await press(page, /^(Next|Review)/);
  await page.clock.setFixedTime(at(58));
  await press(page, 'Send');
  await shows('leaves in 0:08');
  await press(page, 'Cancel');
  await page.getByText('leaves in').waitFor({ state: 'detached' });
  await press(page, 'Send');
  await shows('leaves in 0:08');
  await page.clock.setFixedTime(at(65));
  await shows('leaves in 0:01');
  assert.equal(site.posts.length, 0);
  await page.clock.setFixedTime(at(66));
  await shows('Thanks');
  assert.deepEqual(
    site.posts.map((post) => post.includes('My answer')),
    [true],
  );
});

test('a presentation plays, and a discarded set gives way to the alternative text', async (t) => {
  const smil = '<smil><body><par dur="5s"><text src="w%C3%B6rds.txt"/></par></body></smil>';
  const show = bundleOf('show.gz', { 'show.smil': smil, 'wörds.txt': 'Tonight at nine' });
  const climbing = bundleOf('bad.gz', { '../t.mtd': NOTE_MTD });
  const first = startGroup(
    `<ActionDescriptor inputAllowedTime="${ntp(60)}" onTimeOutPointer="bad"/>${show.set}`,
  );
  const second = `<MediaObjectGroup id="bad">${climbing.set}<AlternativeText>Sorry</AlternativeText></MediaObjectGroup>`;
  const { page, shows } = await open(t, documentOf(first + second), {
    '/show.gz': show.bytes,
    '/bad.gz': climbing.bytes,
  });
  await page.locator('mms-player').getByText('Tonight at nine').first().waitFor();
  await page.clock.setFixedTime(at(61));
  await shows('Sorry');
});

test('a document that cannot be had is reported, and can be tried again', async (t) => {
  let status = 503;
  const xml = documentOf(textGroup('only', 'Hello', true));
  const { page, shows } = await open(t, (_, response) => response.writeHead(status).end(xml));
  await page.getByRole('alert').waitFor();
  await assertAccessible(page, 'failure');
  assert.deepEqual(await page.evaluate(() => window.events), ['mms-error template-unavailable']);
  status = 200;
  await press(page, 'Try again');
  await shows('Hello');
});
