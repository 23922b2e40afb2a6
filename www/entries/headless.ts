export { configure, type Configuration } from '../api/assets.js';
export { MmsError, type Problem } from '../api/error.js';
export * from '../bcast/index.js';
export * from '../pdu/index.js';
export * from '../send/index.js';
