import type { GifDecoder, Palette } from '../../generated/gif.js';
import type { Canvas, Job, PictureAttempt } from '../../generated/media.js';
import { loadGif, loadMedia } from '../modules.js';
import { follow, type Conversion, type Task } from '../task.js';
import { imageDataOf } from './decode.js';
import { openPicture, type Source } from './source.js';

function drawn(canvas: Canvas, picture: ImageBitmap, { view }: Source, { size }: PictureAttempt): Uint8Array {
  canvas.clear();
  canvas.draw(picture, view, size.width, size.height);
  return new Uint8Array(canvas.pixels().data.buffer);
}

async function still(source: Source, attempt: PictureAttempt, task: Task): Promise<Uint8Array> {
  const [media, gif] = await Promise.all([loadMedia(), loadGif()]);
  const { width, height } = attempt.size;
  const rgba = drawn(task.own(new media.Canvas(width, height)), await source.bitmap(), source, attempt);
  const survey = task.own(new gif.Survey());
  survey.add(rgba);
  const encoder = task.own(
    new gif.GifEncoder(width, height, task.own(survey.palette()), attempt.coarseness, 0),
  );
  encoder.add(rgba, 0);
  return encoder.finish();
}

interface Animation {
  play(): GifDecoder;
  palette: Palette;
  frames: number;
  totalMs: number;
  repeats?: number;
}

/** Frames are decoded again for each attempt, so that a long animation takes no more memory than a short one. */
async function surveyed({ file }: Source, task: Task): Promise<Animation> {
  const gif = await loadGif();
  const { width, height } = file.facts.size;
  const play = (): GifDecoder => task.own(new gif.GifDecoder(file.bytes(), width, height));
  const [decoder, survey] = [play(), task.own(new gif.Survey())];
  let [frames, totalMs] = [0, 0];
  for (let ms = decoder.advance(); ms !== undefined; ms = decoder.advance()) {
    survey.add(decoder.rgba());
    frames++;
    totalMs += ms;
    await task.reach(0);
  }
  return { play, palette: task.own(survey.palette()), frames, totalMs, repeats: decoder.repeats };
}

async function moving(
  source: Source,
  animation: Animation,
  attempt: PictureAttempt,
  task: Task,
): Promise<Uint8Array> {
  const [media, gif] = await Promise.all([loadMedia(), loadGif()]);
  const { width, height } = attempt.size;
  const { palette, frames, totalMs, repeats } = animation;
  const [decoder, canvas] = [animation.play(), task.own(new media.Canvas(width, height))];
  const encoder = task.own(new gif.GifEncoder(width, height, palette, attempt.coarseness, repeats));
  let held: { rgba: Uint8Array; ms: number } | undefined;
  let [elapsedMs, kept] = [0, 0];
  for (let index = 0; index < frames; index++) {
    const ms = decoder.advance() ?? 0;
    // However short the animation, two frames of it stay.
    const needed = kept < 2 && index === frames - 1;
    if (!held || held.ms >= (attempt.frameMs ?? 0) || needed) {
      if (held) encoder.add(held.rgba, held.ms);
      const picture = await createImageBitmap(imageDataOf(decoder.rgba(), source.file.facts.size.width));
      held = { rgba: drawn(canvas, picture, source, attempt), ms: 0 };
      picture.close();
      kept++;
    }
    held.ms += ms;
    await task.reach((elapsedMs += ms) / totalMs);
  }
  if (held) encoder.add(held.rgba, held.ms);
  return encoder.finish();
}

export async function toGif(job: Job, task: Task): Promise<Conversion> {
  const source = await openPicture(job, task);
  let animation: Animation | undefined;
  return follow(source.search, task, async (attempt) =>
    attempt.frameMs === undefined
      ? still(source, attempt, task)
      : moving(source, (animation ??= await surveyed(source, task)), attempt, task),
  );
}
