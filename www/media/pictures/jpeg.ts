import type { Job, PictureFile, Size } from '../../generated/media.js';
import type { Layout, Photo } from '../../generated/photo.js';
import { loadMedia, loadPhoto } from '../modules.js';
import { follow, type Conversion, type Task } from '../task.js';
import { openPicture } from './source.js';

/** Cheaper filters halve a photo only while it stays this many times its final size. Lanczos does the rest. */
const HEADROOM = { decoder: 1.6, canvas: 1.2 };

async function photoOf(
  task: Task,
  layout: keyof typeof Layout,
  { width, height }: Size,
  orientation: number,
  fill: (pixels: Uint8Array) => unknown,
): Promise<Photo> {
  const codec = await loadPhoto();
  const photo = task.own(new codec.Photo(codec.Layout[layout], width, height, orientation));
  await fill(new Uint8Array(codec.wasmMemory().buffer, photo.address));
  return photo;
}

function layoutOf({ format, colorSpace }: VideoFrame): keyof typeof Layout | undefined {
  if (format === 'I420' || format === 'I422' || format === 'I444')
    return colorSpace.fullRange ? format : undefined;
  return format === 'BGRX' ? 'Bgra' : format === 'RGBX' ? 'Rgba' : undefined;
}

/**
 * `ImageDecoder` can skip the detail of a JPEG that is not needed, or else hand over its planes with no trip
 * through RGB. Either takes half the time of a bitmap.
 */
async function decodeJpeg(file: PictureFile, target: Size, task: Task): Promise<Photo | undefined> {
  const { size, orientation } = file.facts;
  const spare = size.width / target.width / HEADROOM.decoder;
  // Halving saves less than having the planes does.
  const divisor = spare >= 8 ? 8 : spare >= 4 ? 4 : 1;
  const [width, height] = orientation >= 5 ? [size.height, size.width] : [size.width, size.height];
  const reduced = { desiredWidth: Math.ceil(width / divisor), desiredHeight: Math.ceil(height / divisor) };
  const data = file.bareBytes();
  const decoder = task.own(
    new ImageDecoder({ type: 'image/jpeg', data, transfer: [data.buffer], ...(divisor > 1 && reduced) }),
  );
  const frame = task.own((await decoder.decode()).image);
  const layout = layoutOf(frame);
  if (!layout || !frame.visibleRect) return undefined;
  const photo = await photoOf(task, layout, frame.visibleRect, orientation, (pixels) => frame.copyTo(pixels));
  photo.setOriginalSize(width, height);
  const profile = file.profile();
  return !profile || photo.setProfile(profile) ? photo : undefined;
}

export async function toJpeg(job: Job, task: Task): Promise<Conversion> {
  const [{ Canvas }] = await Promise.all([loadMedia(), loadPhoto()]);
  const { file, view, search, bitmap } = await openPicture(job, task);
  const { fullSize } = search;

  const drawn = async (): Promise<Photo> => {
    const size = view.halvedTo(fullSize.width * HEADROOM.canvas);
    const canvas = task.own(new Canvas(size.width, size.height));
    canvas.clear('white');
    canvas.draw(await bitmap(), view, size.width, size.height);
    const { data } = canvas.pixels();
    return photoOf(task, 'Rgba', size, 1, (pixels) => pixels.set(data));
  };
  const direct = file.facts.plainJpeg && view.unedited && 'ImageDecoder' in globalThis;
  const photo =
    (direct && (await decodeJpeg(file, fullSize, task).catch(() => undefined))) || (await drawn());
  return follow(search, task, ({ size, coarseness }) => photo.encode(size.width, size.height, coarseness));
}
