// Converts a clip and a sound, and sets the time against their length.
import { pan } from '../tests/media/clips.js';
import { startBrowser } from '../tests/media/page.js';
import { ffmpeg, judged, noisy } from '../tests/media/tools.js';
import { verdict } from './media/verdict.js';

const LIMIT = 307_200;
const clip = pan('clip.mp4', noisy('scene.png', 1920, 1440), [1280, 720], 14);
const sound = ffmpeg('sound.mp3', '-f lavfi -i anoisesrc=d=60:c=pink:seed=1,tremolo=4:0.9 -ac 2');

const browser = await startBrowser();
const { fill } = await browser.open();

async function fastest(...args) {
  let best = { seconds: Infinity };
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    const result = await fill(...args);
    best = { ...result, seconds: Math.min(best.seconds, (performance.now() - start) / 1000) };
  }
  return best;
}

const h263 = await fastest(clip, 'video/3gpp');
verdict('14 s of 720p to H.263, as a share of its length', (h263.seconds / 14).toFixed(2), h263.seconds < 14);
const { bit_rate: bitrate } = judged(h263.file).video;
verdict('H.263 within 64,000 bit/s', bitrate, bitrate <= 64_000);

const h264 = await fastest(clip, 'video/3gpp', { mode: 'free' });
verdict('14 s of 720p to H.264, as a share of its length', (h264.seconds / 14).toFixed(2), h264.seconds < 14);
verdict('H.264 uses 90% of the budget', (h264.total / LIMIT).toFixed(2), h264.total >= 0.9 * LIMIT);

const amr = await fastest(sound, 'audio/amr');
verdict('60 s of MP3 to AMR, at least 20 times real time', Math.round(60 / amr.seconds), amr.seconds <= 3);
await browser.close();
