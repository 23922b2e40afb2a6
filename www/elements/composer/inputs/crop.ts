import type { Edit, Size } from '../model.js';

export type Crop = NonNullable<Edit['crop']>;

export const MOST_ZOOM = 4;

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

/** The largest frame of `shape` that `picture` holds, as fractions of the picture. */
function largest(picture: Size, shape: Size): Size {
  const ratio = shape.width / shape.height / (picture.width / picture.height);
  return { width: Math.min(1, ratio), height: Math.min(1, 1 / ratio) };
}

export function zoomOf(crop: Crop, picture: Size, shape: Size): number {
  return largest(picture, shape).width / crop.width;
}

/** A frame of `shape`, as near to the centre of `around` as the picture's edges allow. */
export function frame(picture: Size, shape: Size, zoom = 1, around?: Crop): Crop {
  const scale = 1 / clamp(zoom, 1, MOST_ZOOM);
  const full = largest(picture, shape);
  const [width, height] = [full.width * scale, full.height * scale];
  const x = around ? around.left + around.width / 2 : 0.5;
  const y = around ? around.top + around.height / 2 : 0.5;
  return moved({ left: x - width / 2, top: y - height / 2, width, height }, 0, 0);
}

export function moved({ left, top, width, height }: Crop, right: number, down: number): Crop {
  return { left: clamp(left + right, 0, 1 - width), top: clamp(top + down, 0, 1 - height), width, height };
}

/** The same part of the picture, after a quarter turn clockwise. */
export function turned({ left, top, width, height }: Crop): Crop {
  return { left: 1 - top - height, top: left, width: height, height: width };
}
