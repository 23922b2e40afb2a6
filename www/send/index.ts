export { send } from './send.js';
export type { SendResult, SendSettings, SendStatus } from './types.js';
