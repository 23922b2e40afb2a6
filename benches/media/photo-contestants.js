// Runs in the page. Each contestant turns a photo into a JPEG within `box` and `budget`.
import compress from '/peers/browser-image-compression.js';
import createPica from '/peers/pica.js';
import { draftOf, fileOf } from '/tests/media/page-side.js';

const pica = createPica();
const jpegOf = (canvas, quality) => canvas.convertToBlob({ type: 'image/jpeg', quality: quality / 100 });

async function resized(photo, { width, height }) {
  const bitmap = await createImageBitmap(photo, {
    resizeWidth: width,
    resizeHeight: height,
    resizeQuality: 'high',
  });
  const canvas = new OffscreenCanvas(width, height);
  canvas.getContext('2d').drawImage(bitmap, 0, 0);
  bitmap.close();
  return canvas;
}

async function bisected(canvas, budget) {
  let best;
  for (let [low, high] = [5, 95]; low <= high;) {
    const quality = (low + high) >> 1;
    const jpeg = await jpegOf(canvas, quality);
    if (jpeg.size <= budget) [best, low] = [jpeg, quality + 1];
    else high = quality - 1;
  }
  return best;
}

/** Each sets up what is not timed, and returns what is. */
const CONTESTANTS = {
  async 'mms-composer'(photo, { box, budget }) {
    const param = `resolution=${box.width}x${box.height}`;
    // The budget is the whole message's here, so the photo has a little less than its peers.
    const draft = await draftOf([{ name: 'photo.jpg', type: 'image/jpeg', param }], { maxBytes: budget });
    return async () => {
      await draft.fill('photo.jpg', photo);
      return () => draft.preview().objects.find(({ step }) => step === 'photo.jpg').data;
    };
  },
  floor:
    (photo, { size }) =>
    async () =>
      jpegOf(await resized(photo, size), 75),
  'canvas bisection':
    (photo, { size, budget }) =>
    async () =>
      bisected(await resized(photo, size), budget),
  pica:
    (photo, { size, budget }) =>
    async () => {
      const bitmap = await createImageBitmap(photo);
      const reduced = await pica.resize(bitmap, Object.assign(document.createElement('canvas'), size), {
        filter: 'lanczos3',
      });
      bitmap.close();
      const canvas = new OffscreenCanvas(size.width, size.height);
      canvas.getContext('2d').drawImage(reduced, 0, 0);
      return bisected(canvas, budget);
    },
  'browser-image-compression':
    (photo, { size, budget }) =>
    () =>
      // Its worker would load the library from a CDN.
      compress(photo, {
        maxSizeMB: budget / 2 ** 20,
        maxWidthOrHeight: Math.max(size.width, size.height),
        useWebWorker: false,
      }),
};

/** The contestants take turns, so that a busy machine slows them all alike. Each keeps its fastest round. */
export async function race(file, job, rounds) {
  const photo = new File([await fileOf(file)], file, { type: 'image/jpeg' });
  const results = {};
  for (let round = 0; round < rounds; round++) {
    for (const [name, prepare] of Object.entries(CONTESTANTS)) {
      const contest = await prepare(photo, job);
      const start = performance.now();
      const made = await contest();
      const ms = Math.min(performance.now() - start, results[name]?.ms ?? Infinity);
      results[name] = { ms, jpeg: new Blob([typeof made === 'function' ? made() : made]) };
    }
  }
  for (const [name, { ms, jpeg }] of Object.entries(results)) {
    const kept = await (await fetch('/keep?photo.jpg', { method: 'POST', body: jpeg })).text();
    results[name] = { ms, bytes: jpeg.size, file: kept };
  }
  return results;
}
