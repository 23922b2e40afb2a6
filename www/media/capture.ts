import { asMmsError, guarded } from '../api/error.js';
import type { LevelMeter } from '../generated/media.js';
import { loadMedia } from './modules.js';

/** An open camera or microphone. */
export interface Device {
  stream: MediaStream;
  /** There is another camera. */
  canSwitch: boolean;
  /** The frame that `video`, which plays the stream, shows now. */
  takeStill(video: HTMLVideoElement): Promise<Blob>;
  /** How loud it is, from 0 to 1. */
  level(): number;
  record(): { stop(): Promise<Blob> };
  close(): void;
}

function rethrow(thrown: unknown): never {
  throw asMmsError(thrown);
}

async function deviceOf(opening: Promise<MediaStream>): Promise<Device> {
  const [media, stream] = await Promise.all([loadMedia(), opening.catch(rethrow)]);
  let meter: LevelMeter | undefined;
  return {
    stream,
    canSwitch: stream.getVideoTracks().length > 0 && (await media.countCameras().catch(() => 1)) > 1,
    takeStill: (video) => media.takeStill(video).catch(rethrow),
    level() {
      if (!stream.active || stream.getAudioTracks().length === 0) return 0;
      return (meter ??= guarded(() => new media.LevelMeter(stream))).level();
    },
    record() {
      const recorder = guarded(() => new media.Recorder(stream));
      let recording: Promise<Blob> | undefined;
      return { stop: () => (recording ??= recorder.stop().catch(rethrow)) };
    },
    close() {
      media.closeStream(stream);
      meter?.free();
      meter = undefined;
    },
  };
}

/** With `sound` it is set up for clips, and otherwise for stills. */
export async function openCamera(options: {
  facing: 'user' | 'environment';
  sound?: boolean;
}): Promise<Device> {
  return deviceOf((await loadMedia()).openCamera(options.facing, options.sound ?? false));
}

export async function openMicrophone(): Promise<Device> {
  return deviceOf((await loadMedia()).openMicrophone());
}
