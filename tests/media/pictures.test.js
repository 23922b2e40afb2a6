import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { displayP3 } from './display-p3.js';
import { startBrowser } from './page.js';
import {
  TURNED_RIGHT,
  UPRIGHT,
  assertNear,
  ffmpeg,
  judged,
  magick,
  noisy,
  pathOf,
  pixelsOf,
  quarters,
  quartersOf,
  similarity,
  tagged,
  tagsOf,
  tool,
  written,
} from './tools.js';

const browser = await startBrowser();
after(browser.close);
const { compose, attempt, fill } = await browser.open();

const JPEG = 'image/jpeg';
const GIF = 'image/gif';
const LOCATION = '-GPSLatitude=48.85 -GPSLatitudeRef=N -GPSLongitude=2.29 -XMP:City=Paris -Artist=Someone';
const bytesOf = (name) => readFileSync(pathOf(name));
const photo = noisy('photo.jpg', 4000, 3000);
const small = quarters('quarters.png', 320, 200);
const heif = (name, args) => (tool('heif-enc', `${args} -o ${name}`), name);

function assertBare(file) {
  const personal = /GPS|City|Artist|Orientation|Comment|Profile|Exif|XMP/;
  assert.deepEqual(
    Object.keys(tagsOf(file)).filter((tag) => personal.test(tag) && tag !== 'ExifToolVersion'),
    [],
  );
}

test('a noisy 12 MP photo, a long text and twenty recipients fill the limit and keep within it', async () => {
  const recipients = Array.from({ length: 19 }, (_, index) => `+155555501${10 + index}`);
  const steps = [
    { name: 'photo.jpg', type: JPEG, file: photo },
    { name: 'words.txt', type: 'text/plain', text: 'é'.repeat(1000) },
  ];
  const result = await compose(steps, { recipients });
  assert.ok(result.total <= 307_200 && result.total > 0.9 * 307_200, `${result.total} bytes`);
  assert.deepEqual(judged(result.steps[0].file).size, [1600, 1200]);
  assert.equal(judged(result.steps[0].file).video.profile, 'Baseline');
});

test('twice the room gives a better photo', async () => {
  const reference = ffmpeg('reference.png', `-i ${photo} -vf scale=1600:1200:flags=lanczos`);
  const at = async (maxBytes) => similarity((await fill(photo, JPEG, { maxBytes })).file, reference);
  const [tight, roomy] = [await at(307_200), await at(614_400)];
  assert.ok(tight > 0.85 && roomy > tight + 0.01, `${tight} and ${roomy}`);
});

test('a flat photo whose bytes fit is still brought to the resolution of its step', async () => {
  const flat = ffmpeg('flat.jpg', '-f lavfi -i color=0x4080c0:4000x3000 -frames:v 1');
  const { file } = await fill(flat, JPEG, { param: 'resolution=640x480' });
  assert.deepEqual(judged(file).size, [640, 480]);
  assertNear(pixelsOf(file, 1, 1)[0], pixelsOf(flat, 1, 1)[0], 2);
});

test('a baseline JPEG that fits passes unchanged', async () => {
  const bare = magick('bare.jpg', `${noisy('vga.png', 640, 480)} -strip -quality 60`);
  assert.deepEqual(bytesOf((await fill(bare, JPEG)).file), bytesOf(bare));
});

for (const [type, extension] of [
  [JPEG, 'jpg'],
  ['image/png', 'png'],
  ['image/webp', 'webp'],
  [GIF, 'gif'],
]) {
  test(`a ${extension} that fits loses its location without being encoded again`, async () => {
    const original = tagged(magick(`home.${extension}`, noisy('home.bmp', 200, 150)), LOCATION);
    assert.equal(tagsOf(original).City, 'Paris');
    const { file } = await fill(original, type, { mode: 'free' });
    assertBare(file);
    assert.deepEqual(pixelsOf(file, 200, 150), pixelsOf(original, 200, 150));
  });
}

test('every EXIF orientation comes out upright, with no tag left, whichever way it is decoded', async () => {
  const stored = [
    '',
    '-flop',
    '-rotate 180',
    '-flip',
    '-transpose',
    '-rotate 270',
    '-transverse',
    '-rotate 90',
  ];
  for (const [index, turn] of stored.entries()) {
    const original = magick(`turned${index}.jpg`, `${small} ${turn} -sampling-factor 2x2`);
    tagged(original, `-Orientation#=${index + 1} ${LOCATION}`);
    // An edit takes the way through a canvas.
    for (const [edit, width] of [
      [undefined, 160],
      [{ crop: { left: 0.1, top: 0, width: 0.8, height: 1 } }, 128],
    ]) {
      const { file } = await fill(original, JPEG, { param: 'resolution=200x100', edit });
      assert.deepEqual([index, quartersOf(file), judged(file).size], [index, UPRIGHT, [width, 100]]);
      if (!edit) assertBare(file);
    }
  }
});

const FORMATS = {
  PNG: () => small,
  '16-bit PNG': () => magick('deep.png', `${small} -define png:bit-depth=16 -interlace PNG`),
  WebP: () => magick('in.webp', small),
  'lossless WebP': () => magick('lossless.webp', `${small} -define webp:lossless=true`),
  BMP: () => magick('in.bmp', small),
  GIF: () => magick('in.gif', small),
  AVIF: () => heif('in.avif', `--avif ${small}`),
  HEIC: () => tagged(heif('in.heic', small), LOCATION),
  'progressive JPEG': () => magick('progressive.jpg', `${small} -interlace JPEG -sampling-factor 2x1`),
  'progressive 4:4:4 JPEG': () => magick('full.jpg', `${small} -interlace JPEG -sampling-factor 1x1`),
  'CMYK JPEG': () => magick('cmyk.jpg', `${small} -colorspace CMYK -type ColorSeparation`),
};
for (const [format, make] of Object.entries(FORMATS)) {
  test(`${format} becomes a baseline JPEG`, async () => {
    const { file, type } = await fill(make(), JPEG);
    const { video, size } = judged(file);
    assert.deepEqual([type, video.profile, video.pix_fmt, size], [JPEG, 'Baseline', 'yuvj420p', [320, 200]]);
    assert.deepEqual(quartersOf(file), UPRIGHT);
    assertBare(file);
  });
}

test('Display P3 becomes sRGB, in JPEG and in HEIC', async () => {
  const profile = written('p3.icc', displayP3());
  const wide = magick('p3.jpg', `-size 640x480 xc:rgb(200,80,60) -quality 98 -profile ${profile}`);
  for (const original of [wide, heif('p3.heic', `-q 90 ${wide}`)]) {
    const { file } = await fill(original, JPEG);
    assertNear(pixelsOf(file, 1, 1)[0], [217, 67, 48, 255], 5);
    assertBare(file);
  }
});

test('transparency goes on white in a JPEG, and stays in a PNG or a GIF', async () => {
  const half = magick('half.png', '-size 100x200 xc:none xc:blue +append');
  const sides = async (type) => {
    const { file } = await fill(half, type, { param: 'resolution=100x100', mode: 'free' });
    const [left, , , right] = pixelsOf(file, 4, 1);
    assertNear(right, [0, 0, 255, 255], 3);
    return left;
  };
  assertNear(await sides(JPEG), [255, 255, 255, 255], 2);
  assert.deepEqual([(await sides('image/png'))[3], (await sides(GIF))[3]], [0, 0]);
});

test('any shape works', async () => {
  for (const [shape, expected] of [
    ['1x5000', [1, 1200]],
    ['5000x1', [1600, 1]],
    ['1x1', [1, 1]],
    ['17x33', [17, 33]],
  ]) {
    for (const name of ['shape.png', 'shape.jpg']) {
      const original = magick(name, `-size ${shape} xc:red -interlace Plane -sampling-factor 2x2`);
      const { file } = await fill(original, JPEG);
      assert.deepEqual(judged(file).size, expected);
      assertNear(pixelsOf(file, 1, 1)[0], [255, 0, 0, 255], 4);
    }
  }
});

test('an edit turns first and crops second', async () => {
  const turned = await fill(small, JPEG, { edit: { rotate: 90 } });
  assert.deepEqual([judged(turned.file).size, quartersOf(turned.file)], [[200, 320], TURNED_RIGHT]);
  const { file } = await fill(small, JPEG, {
    edit: { rotate: 270, crop: { left: 0.5, top: 0, width: 0.5, height: 1 } },
  });
  assert.deepEqual(
    [judged(file).size, quartersOf(file)],
    [
      [100, 320],
      ['yellow', 'yellow', 'blue', 'blue'],
    ],
  );
});

test('a photo becomes a PNG, a GIF or a WBMP that fits', async () => {
  for (const type of ['image/png', GIF, 'image/vnd.wap.wbmp']) {
    const { file, total } = await fill(photo, type, { maxBytes: 60_000, mode: 'free' });
    assert.ok(total <= 60_000 && total > 45_000, `${type}: ${total} bytes`);
    const [width, height] = String(tool('identify', `-format %w,%h ${file}`)).split(',');
    assertNear(width / height, 4 / 3, 0.02);
  }
});

test('WBMP is read, and written, as ImageMagick has it', async () => {
  const original = magick('in.wbmp', '( xc:black xc:white +append ) -sample 150x20!');
  const expected = ['black', 'white', 'black', 'white'];
  const { file } = await fill(original, JPEG);
  assert.deepEqual(quartersOf(file), expected);
  assert.deepEqual(quartersOf(magick('back.png', (await fill(file, 'image/vnd.wap.wbmp')).file)), expected);
});

const animation = (name, size, seconds) =>
  ffmpeg(name, `-f lavfi -i testsrc2=${size}:20:${seconds},noise=alls=20:allf=t`);

test('a small animated GIF is unchanged', async () => {
  const original = animation('small.gif', '64x48', 0.5);
  const { file, notices } = await fill(original, GIF);
  assert.deepEqual([bytesOf(file), notices], [bytesOf(original), []]);
});

test('a GIF of 2 MB still moves, for as long as it did', async () => {
  const original = animation('large.gif', '320x240', 3);
  assert.ok(bytesOf(original).length > 2e6);
  const { file, total, notices } = await fill(original, GIF);
  assert.ok(total <= 307_200 && judged(file).video.nb_read_frames >= 15);
  assert.deepEqual([notices, tagsOf(file).Duration, tagsOf(file).AnimationIterations], [[], 3, 0]);
  const late = { seconds: 2.5 };
  assertNear(pixelsOf(file, 4, 3, late).flat(), pixelsOf(original, 4, 3, late).flat(), 30);
});

test('the user is told when an animation has to stand still', async () => {
  assert.deepEqual((await fill(animation('still.gif', '64x48', 0.5), JPEG)).notices, ['animation-lost']);
});

test('absurd dimensions are refused before anything is decoded', async () => {
  const png = bytesOf(small);
  png.writeUInt32BE(100_000, 16);
  png.writeUInt32BE(100_000, 20);
  assert.equal((await attempt(written('absurd.png', png), JPEG)).error.code, 'limit-exceeded');
});

test('a truncated picture is refused, whatever its format', async () => {
  for (const original of [
    photo,
    ...['PNG', 'WebP', 'BMP', 'GIF', 'HEIC'].map((format) => FORMATS[format]()),
  ]) {
    const bytes = bytesOf(original);
    const { error } = await attempt(written(`cut-${original}`, bytes.subarray(0, bytes.length * 0.8)), JPEG);
    assert.deepEqual([original, error?.code, error?.step], [original, 'media-unreadable', 'part.jpg']);
  }
});

test('a picture that cannot be made to fit names its step, its size and the limit', async () => {
  const { error } = await attempt(photo, JPEG, { maxBytes: 500 });
  assert.deepEqual([error.code, error.step], ['too-large', 'part.jpg']);
  assert.ok(Number(error.details.size) > Number(error.details.limit), error.message);
});
