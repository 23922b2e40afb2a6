import { randomUUID } from 'node:crypto';

export const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

/** The plain object of a small, valid M-Send.req with a new transaction id. */
export const request = (changes = {}) => ({
  type: 'm-send-req',
  transactionId: randomUUID(),
  version: '1.3',
  from: '<insert address>',
  to: ['+15555550100/TYPE=PLMN'],
  contentType: 'application/vnd.wap.multipart.mixed',
  parts: [{ contentType: 'text/plain', contentId: '<t>', contentLocation: 't.txt', text: 'Hello' }],
  ...changes,
});
