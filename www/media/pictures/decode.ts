import type { PictureFile } from '../../generated/media.js';
import { loadHeic } from '../modules.js';

export function imageDataOf(rgba: Uint8Array, width: number): ImageData {
  return new ImageData(
    new Uint8ClampedArray(rgba.buffer as ArrayBuffer, rgba.byteOffset, rgba.length),
    width,
  );
}

/** The picture, or its first frame, upright. */
export async function bitmapOf(file: PictureFile, original: Blob): Promise<ImageBitmap> {
  const { mediaType, size } = file.facts;
  if (mediaType === 'image/vnd.wap.wbmp')
    return createImageBitmap(imageDataOf(file.wbmpPixels(), size.width));
  try {
    return await createImageBitmap(original.slice(0, original.size, mediaType));
  } catch (error) {
    if (mediaType !== 'image/heic') throw error;
  }
  const picture = (await loadHeic()).decode(file.bytes());
  const { width } = picture;
  return createImageBitmap(imageDataOf(picture.intoRgba(), width));
}
