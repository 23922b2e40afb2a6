import type { MediaObject } from '../../api/presentation.js';
import { openAnimation } from './animation.js';
import { soundView } from './sound.js';
import { blobOf, newCanvas, type View } from './view.js';

const playback = () => import('../../media/playback.js');

/** Not a `<video>`: a browser plays 3GP without its AMR sound, or not at all. */
async function openClip(blob: Blob): Promise<View> {
  const clip = await (await playback()).decodeClip(blob);
  const context = newCanvas(clip.width, clip.height);
  const sound = clip.sound && soundView(clip.sound);
  await clip.draw(context, 0);
  return {
    element: context.canvas,
    durationMs: clip.durationMs,
    show(timeMs, playing) {
      sound?.show?.(timeMs, playing);
      // A damaged frame leaves the last good one showing.
      clip.draw(context, timeMs).catch(() => undefined);
    },
    close() {
      sound?.close?.();
      clip.close();
    },
  };
}

/** An animated GIF, a sound or a clip. */
export async function openMoving(object: MediaObject): Promise<View> {
  if (object.kind === 'picture') return openAnimation(object);
  if (object.kind === 'sound') return soundView(await (await playback()).decodeSound(blobOf(object)));
  return openClip(blobOf(object));
}
