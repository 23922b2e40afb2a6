// Fits photos beside four peers. PHOTOS=folder uses its JPEGs in place of generated ones.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { startBrowser } from '../tests/media/page.js';
import { magick, noisy, similarity, tool, written } from '../tests/media/tools.js';
import { root } from '../tests/support/paths.js';
import { verdict } from './media/verdict.js';

const ROUNDS = Number(process.env.ROUNDS ?? 4);
const JOBS = [
  { box: { width: 1600, height: 1200 }, budget: 280 * 1024, timeAllowed: 0.9 },
  { box: { width: 640, height: 480 }, budget: 90 * 1024, timeAllowed: 1.1 },
];
/** ImageMagick's estimate of the quality of our finest JPEG is above this. */
const QUALITY_CAP = 95;

function photos() {
  const folder = process.env.PHOTOS;
  if (!folder)
    return [
      noisy('wide.jpg', 4000, 3000),
      noisy('tall.jpg', 2448, 3264, 2),
      noisy('small.jpg', 3072, 2048, 3),
    ];
  const names = readdirSync(folder).filter((name) => /\.jpe?g$/i.test(name));
  return names.map((name) => written(name.replace(/[^\w.]/g, '_'), readFileSync(join(folder, name))));
}

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
const browser = await startBrowser();
for (const [name, file] of [
  ['pica', 'pica.mjs'],
  ['browser-image-compression', 'browser-image-compression.mjs'],
]) {
  browser.routes[`/peers/${name}.js`] = readFileSync(join(root, 'node_modules', name, 'dist', file));
}
const { page } = await browser.open();
const files = photos();

for (const { box, budget, timeAllowed } of JOBS) {
  const races = [];
  for (const file of files) {
    const reference = magick(
      'reference.png',
      `${file} -auto-orient -filter Lanczos -resize ${box.width}x${box.height}>`,
    );
    const [width, height] = String(tool('identify', `-format %w,%h ${reference}`))
      .split(',')
      .map(Number);
    const results = await page.evaluate(
      async (args) => (await import('/benches/media/photo-contestants.js')).race(...args),
      [file, { box, budget, size: { width, height } }, ROUNDS],
    );
    for (const result of Object.values(results)) result.ssim = similarity(result.file, reference);
    races.push(results);
  }

  const average = (name, figure) => mean(races.map((results) => results[name][figure]));
  const row = (name) => ({
    ms: Math.round(average(name, 'ms')),
    'x floor': +(average(name, 'ms') / average('floor', 'ms')).toFixed(2),
    'budget %': Math.round((100 * average(name, 'bytes')) / budget),
    SSIM: +average(name, 'ssim').toFixed(4),
  });
  console.log(
    `\n${box.width}x${box.height} in ${budget / 1024} KB: means over ${files.length} photos, best of ${ROUNDS}`,
  );
  console.table(Object.fromEntries(Object.keys(races[0]).map((name) => [name, row(name)])));

  const ours = races.map((results) => results['mms-composer']);
  const ratio = average('mms-composer', 'ms') / average('canvas bisection', 'ms');
  const gains = races.map((results, at) => ours[at].ssim - results['canvas bisection'].ssim);
  const capped = ({ file }) => Number(tool('identify', `-format %Q ${file}`)) >= QUALITY_CAP;
  const shares = ours.filter((result) => !capped(result)).map(({ bytes }) => bytes / budget);
  verdict(`time at most ${timeAllowed} of canvas bisection's`, ratio.toFixed(2), ratio <= timeAllowed);
  verdict(
    'SSIM no lower on any photo; the least gain',
    Math.min(...gains).toFixed(4),
    Math.min(...gains) >= 0,
  );
  const largest = Math.max(...ours.map(({ bytes }) => bytes));
  verdict('never over budget; the largest', largest, largest <= budget);
  verdict(
    '90% of the budget used below the cap; the least',
    Math.min(1, ...shares).toFixed(2),
    Math.min(...shares) >= 0.9,
  );
}
await browser.close();
