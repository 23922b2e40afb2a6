export { createRelay } from './relay.js';
export type { LogEntry, MmscOptions, RateLimit, RateStore, RelayOptions } from './options.js';
