import type { View } from './view.js';
import { speaker } from './speaker.js';

/** Plays a buffer from wherever the player's clock is. */
export function soundView(buffer: AudioBuffer): View {
  let source: AudioBufferSourceNode | undefined;
  let lastMs = 0;
  const stop = (): void => {
    source?.stop();
    source = undefined;
  };
  return {
    durationMs: buffer.duration * 1000,
    show(timeMs, playing) {
      if (!playing || timeMs < lastMs) stop();
      lastMs = timeMs;
      // Until the browser allows sound the pictures go on, and the sound joins them in step.
      if (!playing || source || timeMs >= buffer.duration * 1000 || speaker().state !== 'running') return;
      source = new AudioBufferSourceNode(speaker(), { buffer });
      source.connect(speaker().destination);
      source.start(0, timeMs / 1000);
    },
    close: stop,
  };
}
