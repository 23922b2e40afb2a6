import {
  EncodedPacketSink,
  VideoSampleSink,
  type EncodedPacket,
  type InputVideoTrack,
  type VideoSample,
} from 'mediabunny';
import type { Size } from '../../generated/media.js';
import { loadH263, loadMedia } from '../modules.js';
import { imageDataOf } from '../pictures/decode.js';
import type { Task } from '../task.js';
import type { FrameReader, Recording } from './recording.js';

/** To go further ahead than this, starting again from a key frame is quicker than decoding on. */
const LEAP_MS = 3000;

function byWebCodecs(track: InputVideoTrack, task: Task): FrameReader {
  let samples: AsyncGenerator<VideoSample, void> | undefined;
  let shown: VideoSample | undefined;
  let next: VideoSample | undefined;
  let lastMs = Infinity;
  let context: OffscreenCanvasRenderingContext2D | undefined;
  const take = async (): Promise<VideoSample | undefined> => (await samples?.next())?.value ?? undefined;
  const close = (): void => {
    shown?.close();
    next?.close();
    void samples?.return();
  };
  task.own({ close });

  return async (timeMs, { width, height }) => {
    if (timeMs < lastMs || timeMs > lastMs + LEAP_MS) {
      close();
      samples = new VideoSampleSink(track).samples(timeMs / 1000);
      shown = await take();
      next = await take();
    }
    lastMs = timeMs;
    while (next && next.timestamp * 1000 <= timeMs) {
      shown?.close();
      shown = next;
      next = await take();
    }
    if (!shown) throw new Error('no frame was decoded');
    if (context?.canvas.width !== width || context.canvas.height !== height) {
      context = new OffscreenCanvas(width, height).getContext('2d')!;
      context.imageSmoothingQuality = 'high';
    }
    shown.drawWithFit(context, { fit: 'fill' });
    return context.canvas;
  };
}

async function byOurDecoder(track: InputVideoTrack, upright: Size, task: Task): Promise<FrameReader> {
  const [{ H263Decoder }, { Canvas, View }] = await Promise.all([loadH263(), loadMedia()]);
  const [decoder, sink] = [task.own(new H263Decoder()), new EncodedPacketSink(track)];
  const view = task.own(new View(upright.width, upright.height, { rotate: await track.getRotation() }));
  const canvas = task.own(new Canvas(upright.width, upright.height));
  let next: EncodedPacket | null = null;
  let lastMs = Infinity;

  return async (timeMs) => {
    if (timeMs < lastMs || timeMs > lastMs + LEAP_MS) {
      next = (await sink.getKeyPacket(timeMs / 1000)) ?? (await sink.getFirstPacket());
    }
    lastMs = timeMs;
    while (next && (next.timestamp * 1000 <= timeMs || decoder.width === 0)) {
      decoder.decode(next.data);
      next = await sink.getNextPacket(next);
    }
    const picture = await createImageBitmap(imageDataOf(decoder.rgba(), decoder.width));
    canvas.draw(picture, view, upright.width, upright.height);
    picture.close();
    return canvas.element;
  };
}

function byPage(task: Task): FrameReader {
  let shown: ImageBitmap | undefined;
  task.own({ close: () => shown?.close() });
  return async (timeMs, size) => {
    shown?.close();
    return (shown = await task.page.frameAt(timeMs, size));
  };
}

/** `originMs` is the track's time at which the recording starts. */
export async function videoOf(
  track: InputVideoTrack,
  originMs: number,
  task: Task,
): Promise<Recording['video']> {
  const size = { width: await track.getDisplayWidth(), height: await track.getDisplayHeight() };
  const choose = async (): Promise<FrameReader> => {
    const codec = await track.getInternalCodecId();
    if (codec === 's263' || codec === 'h263') return byOurDecoder(track, size, task);
    return (await track.canDecode()) ? byWebCodecs(track, task) : byPage(task);
  };
  let read: FrameReader | undefined;
  return { size, frameAt: async (timeMs, wanted) => (read ??= await choose())(timeMs + originMs, wanted) };
}
