import { randomUUID } from 'node:crypto';
import { loadExtended } from '../../www/api/engine.js';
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

function asMm7(message: Forward, mmsc: MmscOptions): [Uint8Array, Record<string, string>] {
  const [contentType, body] = message.mm7(mmsc.mm7 ?? {}, randomUUID().replaceAll('-', ''));
  return [body, { 'content-type': contentType, soapaction: '""' }];
}

function asMm1(message: Forward, mmsc: MmscOptions, sender?: string): [Uint8Array, Record<string, string>] {
  const named = mmsc.senderHeader && sender ? { [mmsc.senderHeader]: sender } : {};
  return [message.mm1(), { 'content-type': MMS_TYPE, accept: MMS_TYPE, ...named }];
}

/** A function that hands one message to the MMSC, once: retrying is left to the client, which has the person. */
export function forwarder(mmsc: MmscOptions): (message: Forward, sender?: string) => Promise<Forwarded> {
  const post = upstream(mmsc);
  return async (message, sender) => {
    const { Answer } = await loadExtended();
    const id = message.transactionId();
    const [body, headers] = guarded(() => (mmsc.mm7 ? asMm7(message, mmsc) : asMm1(message, mmsc, sender)));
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
