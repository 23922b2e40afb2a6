import { randomUUID } from 'node:crypto';
import type { Extended } from '../../www/api/engine.js';
import { guarded } from '../../www/api/error.js';
import type { Answer, Forward } from '../../www/generated/extended.js';
import { MMS_TYPE } from '../../www/send/post.js';
import { Status } from '../http/status.js';
import type { MmscOptions } from './options.js';
import { upstream } from './upstream.js';

export interface Forwarded {
  answer: Answer;
  /** For the log, where it says more than the answer does. */
  reason?: string;
  mmscStatus?: number;
  retryAfter?: string;
}

/** A message made ready for the MMSC. It holds no wasm memory while the MMSC is waited for. */
export interface Parcel {
  transactionId: string;
  recipients: string[];
  body: Uint8Array[];
  headers: Record<string, string>;
}

function asMm7(message: Forward, mmsc: MmscOptions): Pick<Parcel, 'body' | 'headers'> {
  const [contentType, body] = message.mm7(mmsc.mm7 ?? {}, randomUUID().replaceAll('-', ''));
  return { body: [body], headers: { 'content-type': contentType, soapaction: '""' } };
}

function asMm1(message: Forward, request: Uint8Array): Pick<Parcel, 'body' | 'headers'> {
  const [head, offset] = message.mm1();
  return { body: [head, request.subarray(offset)], headers: { 'content-type': MMS_TYPE, accept: MMS_TYPE } };
}

/** Throws an `MmsError` for a request that is damaged, or that this route cannot carry. */
export function wrap(core: Extended, mmsc: MmscOptions, request: Uint8Array, sender?: string): Parcel {
  const message = guarded(() => new core.Forward(request, sender));
  try {
    const { body, headers } = guarded(() => (mmsc.mm7 ? asMm7(message, mmsc) : asMm1(message, request)));
    if (mmsc.senderHeader && sender) headers[mmsc.senderHeader] = core.bareAddress(sender);
    return { transactionId: message.transactionId(), recipients: message.recipients(), body, headers };
  } finally {
    message.free();
  }
}

/** A function that hands one message to the MMSC, once: retrying is left to the client, which has the person. */
export function forwarder(mmsc: MmscOptions): (core: Extended, parcel: Parcel) => Promise<Forwarded> {
  const post = upstream(mmsc);
  return async ({ Answer }, { transactionId: id, body, headers }) => {
    const reply = await post(body, headers);
    if ('failure' in reply) {
      const answer =
        reply.failure === 'unreachable'
          ? Answer.ofStatus(Status.networkProblem, 'The carrier cannot be reached.')
          : Answer.unconfirmed();
      return { answer, reason: reply.failure };
    }
    const answer = mmsc.mm7
      ? Answer.ofMm7(id, reply.status, reply.contentType, reply.body)
      : Answer.ofMm1(id, reply.status, reply.body);
    return { answer, mmscStatus: reply.status, retryAfter: reply.retryAfter };
  };
}
