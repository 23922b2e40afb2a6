import { wasmLoader } from '../api/assets.js';

export const loadMedia = wasmLoader(
  'media',
  () => new URL('./media_bg.wasm', import.meta.url),
  () => import('../generated/media.js'),
);
export const loadPhoto = wasmLoader(
  'photo',
  () => new URL('./photo_bg.wasm', import.meta.url),
  () => import('../generated/photo.js'),
);
export const loadGif = wasmLoader(
  'gif',
  () => new URL('./gif_bg.wasm', import.meta.url),
  () => import('../generated/gif.js'),
);
export const loadHeic = wasmLoader(
  'heic',
  () => new URL('./heic_bg.wasm', import.meta.url),
  () => import('../generated/heic.js'),
);
export const loadAmr = wasmLoader(
  'amr',
  () => new URL('./amr_bg.wasm', import.meta.url),
  () => import('../generated/amr.js'),
);
export const loadH263 = wasmLoader(
  'h263',
  () => new URL('./h263_bg.wasm', import.meta.url),
  () => import('../generated/h263.js'),
);
export const loadH264 = wasmLoader(
  'h264',
  () => new URL('./h264_bg.wasm', import.meta.url),
  () => import('../generated/h264.js'),
);
