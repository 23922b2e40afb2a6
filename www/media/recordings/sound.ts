import type { Job } from '../../generated/media.js';
import { unreadable } from '../failures.js';
import { loadAmr, loadMedia } from '../modules.js';
import type { Conversion, Task } from '../task.js';
import { AMR_RATE, openRecording, samplesOf } from './recording.js';

export async function encodeAmr(samples: Float32Array, mode: number, task: Task): Promise<Uint8Array> {
  const encoder = task.own(new (await loadAmr()).AmrEncoder());
  const seconds: BlobPart[] = [];
  for (let at = 0; at < samples.length; at += AMR_RATE) {
    seconds.push(encoder.encode(samples.subarray(at, at + AMR_RATE), mode) as Uint8Array<ArrayBuffer>);
    await task.reach(at / samples.length);
  }
  return new Uint8Array(await new Blob(seconds).arrayBuffer());
}

export async function toSound(job: Job, task: Task): Promise<Conversion> {
  const [media, { sound, durationMs }] = await Promise.all([loadMedia(), openRecording(task), loadAmr()]);
  if (!sound || durationMs <= 0) throw unreadable('it has no sound');
  const { span, amrMode, converted } = media.planSound(job, durationMs);
  task.stage(0.3);
  const samples = await samplesOf(sound, span, task);
  task.stage(1);
  return {
    bytes: media.writeSound(job.mediaType, span.durationMs, await encodeAmr(samples, amrMode, task)),
    converted,
  };
}
