import type { MediaObject } from '../../api/presentation.js';

/** A decoded picture, sound or clip. */
export interface View {
  /** Absent for a sound. */
  element?: HTMLCanvasElement;
  /** Known for a sound or a clip. */
  durationMs?: number;
  /** Called on every frame while playing, and once when playing stops. */
  show?(timeMs: number, playing: boolean): void;
  close?(): void;
}

export const blobOf = ({ data, type }: MediaObject): Blob => new Blob([data], { type });

/** Pictures are drawn on canvases because a page's policy may forbid `blob:` images. */
export function newCanvas(width: number, height: number): CanvasRenderingContext2D {
  const context = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d');
  if (!context) throw new Error('The browser gave no canvas.');
  return context;
}

/** Enough for a card that fills a dense screen, without keeping a 12 MP original in memory. */
const LONGEST_SIDE = 2048;

/** @param playing Whether it is about to be played, and not only looked at. */
export async function openView(object: MediaObject, playing: boolean): Promise<View> {
  if (object.kind !== 'picture' || (playing && object.type === 'image/gif')) {
    return (await import('./moving.js')).openMoving(object);
  }
  const blob = blobOf(object);
  const picture = await createImageBitmap(blob).catch(async () =>
    (await import('./rare-pictures.js')).decodeRare(blob, LONGEST_SIDE),
  );
  const scale = Math.min(1, LONGEST_SIDE / Math.max(picture.width, picture.height));
  const context = newCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  context.drawImage(picture, 0, 0, context.canvas.width, context.canvas.height);
  if ('close' in picture) picture.close();
  return { element: context.canvas };
}
