import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { loadExtended } from '../../www/api/engine.js';
import { guarded, MmsError } from '../../www/api/error.js';
import { MMS_TYPE } from '../../www/send/post.js';
import { readBody } from '../http/body.js';
import { Status, statusFor } from '../http/status.js';

export const LARGEST_MESSAGE = 8 * 1024 * 1024;
const KEPT_MESSAGES = 50;
const KEPT_BYTES = 32 * 1024 * 1024;

export const FAULTS = ['drop', 'junk', 'html', 'empty', 'redirect', 'other-transaction'] as const;

/** How to answer one request. With nothing set, a well-formed message is accepted. */
export interface Behaviour {
  /** X-Mms-Response-Status, as its octet. */
  status?: number;
  text?: string;
  httpStatus?: number;
  /** In seconds. */
  retryAfter?: number;
  delayMs?: number;
  /** The message is taken, but no valid confirmation says so. */
  fault?: (typeof FAULTS)[number];
}

export interface Received {
  id: string;
  at: Date;
  bytes: Uint8Array;
  /** Why it was refused. */
  refusal?: string;
  fault?: Behaviour['fault'];
}

/** An MMSC that checks what is posted and keeps the latest messages in memory. It delivers nothing. */
export class SandboxMmsc {
  /** The newest first. */
  readonly received: Received[] = [];
  /** One is used up by each request. */
  upcoming: Behaviour[] = [];

  async receive(request: Request, dropConnection: () => void): Promise<Response> {
    const core = await loadExtended();
    const behaviour = this.upcoming.shift() ?? {};
    const { bytes, whole } = await readBody(request, LARGEST_MESSAGE);
    const [status, text] = (await findFault(request, bytes, whole)) ?? [
      behaviour.status ?? Status.ok,
      behaviour.text,
    ];
    const { httpStatus = 200, fault } = behaviour;
    const id = `${randomUUID().replaceAll('-', '')}@sandbox`;
    const told =
      status === Status.ok ? `HTTP ${httpStatus}` : `status 0x${status.toString(16).toUpperCase()}`;
    const accepted = status === Status.ok && httpStatus < 300;
    this.#keep({
      id,
      at: new Date(),
      bytes,
      fault,
      refusal: accepted ? undefined : (text ?? `As told: ${told}.`),
    });

    if (behaviour.delayMs) await delay(behaviour.delayMs, undefined, { ref: false });
    if (fault === 'drop') dropConnection();
    const transactionId =
      fault === 'other-transaction' ? 'another' : core.peekTransactionId(bytes.subarray(0, 512));
    const confirmation = core.Answer.ofStatus(status, text, id).intoConfirmation(transactionId);
    return respond(behaviour, confirmation as Uint8Array<ArrayBuffer>);
  }

  #keep(message: Received): void {
    this.received.unshift(message);
    let total = 0;
    const firstTooMany = this.received.findIndex(
      ({ bytes }, index) => index === KEPT_MESSAGES || (total += bytes.length) > KEPT_BYTES,
    );
    if (firstTooMany >= 0) this.received.length = firstTooMany;
  }
}

async function findFault(
  request: Request,
  bytes: Uint8Array,
  whole: boolean,
): Promise<[number, string] | undefined> {
  const core = await loadExtended();
  if (!request.headers.get('content-type')?.toLowerCase().startsWith(MMS_TYPE)) {
    return [Status.formatCorrupt, `The Content-Type of the request must be ${MMS_TYPE}.`];
  }
  if (!whole) return [Status.contentNotAccepted, `The message has more than ${LARGEST_MESSAGE} bytes.`];
  try {
    guarded(() => core.checkStrictly(bytes));
  } catch (error) {
    if (error instanceof MmsError) return [statusFor(error.code), error.message];
    throw error;
  }
}

function respond(
  { fault, httpStatus, retryAfter, status }: Behaviour,
  confirmation: Uint8Array<ArrayBuffer>,
): Response {
  const answer = (body: BodyInit | null, type: string): Response =>
    new Response(body, {
      status: httpStatus ?? 200,
      headers: {
        'content-type': type,
        ...(retryAfter !== undefined && { 'retry-after': String(retryAfter) }),
      },
    });
  if (fault === 'redirect') return new Response(null, { status: 302, headers: { location: '/inbox' } });
  if (fault === 'junk') return answer(confirmation.slice(0, 4), MMS_TYPE);
  if (fault === 'html') return answer('<!doctype html><title>Sign in to this network</title>', 'text/html');
  if (fault === 'empty' || (httpStatus !== undefined && status === undefined)) return answer(null, MMS_TYPE);
  return answer(confirmation, MMS_TYPE);
}
