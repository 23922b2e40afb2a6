let context: AudioContext | undefined;

/** One for all players. Safari only lets it start during a tap, so `play()` wakes it before decoding. */
export const speaker = (): AudioContext => (context ??= new AudioContext());
