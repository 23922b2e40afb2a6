// Makes postcard.jpg, the README's picture, from the built page: `npm run build && node docs/images/postcard.js`.
import { join } from 'node:path';
import { launchChromium, PHONE } from '../../tests/support/chromium.js';
import { root } from '../../tests/support/paths.js';
import { startSandbox } from '../../tests/support/sandbox.js';

const GREETING =
  'Dear Gran,\nThe lighthouse has 112 steps and we counted every one. Home on Sunday.\nLove, Jo';
const ADDRESS = { Name: 'Rose Example', Street: '12 Orchard Row', Postcode: '12345', City: 'Anytown' };

async function walk(page) {
  const screens = [];
  const capture = async () => {
    await page.mouse.move(0, 0);
    await page.waitForTimeout(1000);
    screens.push(await page.screenshot());
  };
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  const field = (name) => page.getByRole('textbox', { name, exact: true });

  await page.locator('.examples canvas').nth(3).waitFor();
  await capture();
  await page.locator('#more').evaluate((heading) => scrollTo(0, heading.offsetTop - 24));
  await capture();

  await page.getByRole('link', { name: 'Make a postcard' }).click();
  await page
    .locator('mms-composer input[type=file]')
    .setInputFiles(join(root, 'www/templates/postcard/image.jpg'));
  await page.getByRole('button', { name: 'Crop' }).waitFor();
  await capture();

  await press('Next');
  await field('Write a few lines for the back').fill(GREETING);
  await press('Next');
  for (const [name, text] of Object.entries(ADDRESS)) await field(name).fill(text);
  await press('Next');
  await press('See the back');
  await capture();
  return screens;
}

const [sandbox, browser] = await Promise.all([startSandbox(), launchChromium()]);
try {
  const phone = await browser.newPage(PHONE);
  await phone.goto(sandbox.url);
  const screens = await walk(phone);

  const sheet = await browser.newPage({ viewport: { width: 1696, height: 836 } });
  await sheet.setContent(`<style>
      body { display: flex; justify-content: space-evenly; align-items: center; height: 100vh; margin: 0; background: #dceaec }
      img { width: 360px; border: 8px solid #17303f; border-radius: 30px; box-shadow: 0 14px 28px #17303f40 }
    </style>${screens.map((png) => `<img src="data:image/png;base64,${png.toString('base64')}">`).join('')}`);
  await sheet.screenshot({ path: join(import.meta.dirname, 'postcard.jpg'), quality: 74 });
} finally {
  await Promise.all([browser.close(), sandbox.stop()]);
}
