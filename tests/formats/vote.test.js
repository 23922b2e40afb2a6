// The example vote, served as `npm start` serves it. The clock stands still until a test moves it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { assertAccessible, buttonOf, choose, newPage, picture, press } from '../composer/support.js';
import { DESKTOP, launchChromium } from '../support/chromium.js';
import { dissect } from '../support/dissect.js';
import { startSandbox } from '../support/sandbox.js';
import { at, START } from './support.js';

const [browser, sandbox] = await Promise.all([launchChromium(), startSandbox()]);
after(() => Promise.all([browser.close(), sandbox.stop()]));

async function openVote(t, options) {
  const page = await newPage(t, browser, options);
  await page.clock.setFixedTime(START);
  await page.goto(`${sandbox.url}/vote.html`);
  await page.locator('#choice-2 canvas').waitFor();
  return { page, shows: (text) => page.locator('.panel p').getByText(text).first().waitFor() };
}

test('a viewer votes by SMS with the keyboard alone', async (t) => {
  const { page, shows } = await openVote(t, { device: { ...DESKTOP, colorScheme: 'dark' } });
  await page.evaluate(() => addEventListener('mms-answer', (event) => event.preventDefault()));
  const keys = async (...names) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await shows('Closes in 3:00');
  await assertAccessible(page, 'question');
  await buttonOf(page, 'SMS').focus();
  await keys('Tab', 'Tab', 'Enter', 'Escape', 'Tab', 'Enter', 'Tab');
  await page.keyboard.type('¡sí!');
  await shows('your turn comes');
  await assertAccessible(page, 'confirmation');
  await keys('Tab', 'Tab', 'Enter');
  assert.equal(await page.locator('a[href^="sms:"]').count(), 0);

  await page.clock.setFixedTime(at(3));
  const link = await page.locator('a[href^="sms:"]').getAttribute('href');
  assert.equal(link, 'sms:+15555550142?body=LANTERN%20WHALE%20%C2%A1s%C3%AD%21');
  await keys('Enter');
  await shows('Thank you for taking part!');
  await assertAccessible(page, 'thanks');
  await page.clock.setFixedTime(at(195));
  await shows('the parade starts after the break');
});

test('a viewer answers with a photo, through the relay', async (t) => {
  await sandbox.expect();
  const { page, shows } = await openVote(t);
  await press(page, 'MMS');
  await choose(page, picture('1600x900'));
  await page.waitForFunction(() => {
    const composer = document.querySelector('mms-interactivity').shadowRoot.querySelector('mms-composer');
    return composer.draft?.state.steps[0].filled;
  });
  await assertAccessible(page, 'photo');
  await press(page, /^(Next|Review)/);
  await press(page, 'Send');
  await shows('your message leaves in');
  assert.deepEqual(await sandbox.received(), []);
  await page.clock.setFixedTime(at(3));
  await shows('Thank you for taking part!');
  const [message, ...more] = await sandbox.received();
  const { to, subject, parts } = dissect(message.bytes);
  assert.deepEqual([to, subject, parts.length, more], [['+15555550142/TYPE=PLMN'], 'LANTERN', 3, []]);
});

test('a viewer who waits is told in their language that the lines have closed, and can start again', async (t) => {
  const { page, shows } = await openVote(t);
  await page.getByRole('combobox').selectOption('ar');
  await shows('أي فانوس يتقدّم الموكب؟');
  await page.clock.setFixedTime(at(170));
  await page.locator('.timer.urgent').waitFor();
  await assertAccessible(page, 'Arabic');
  await page.clock.setFixedTime(at(181));
  await page.getByRole('status').getByText('أُغلقت الخطوط.').waitFor({ state: 'attached' });
  await press(page, 'البدء من جديد');
  await buttonOf(page, 'الثعلب').waitFor();
});
