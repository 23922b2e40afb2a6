// Makes studio.jpg, the picture in the author's guide: `npm run build && node docs/images/studio.js`.
import { join } from 'node:path';
import { openExample, reported, sourceOf, writeSource } from '../../tests/studio/support.js';
import { launchChromium } from '../../tests/support/chromium.js';
import { serve } from '../../tests/support/serve.js';

const [site, browser] = await Promise.all([serve(), launchChromium()]);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(`${site.url}/studio.html`);
  await openExample(page, 'Birthday card');
  const source = await sourceOf(page, 'birthday.mtd');
  await writeSource(page, source.replace('target-name="photo.jpg"', 'target-name="phoot.jpg"'));
  await reported(page, /\d/);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: join(import.meta.dirname, 'studio.jpg'), quality: 74 });
} finally {
  await Promise.all([browser.close(), site.close()]);
}
