import { loadExtended, type Extended } from '../../www/api/engine.js';
import { MmsError, type Problem } from '../../www/api/error.js';
import { verify } from '../../www/api/verify.js';
import { MMS_TYPE } from '../../www/send/post.js';
import { HEAD_BYTES, readBody } from '../http/body.js';
import { corsHeaders } from '../http/origins.js';
import { Status, statusFor } from '../http/status.js';
import { checkOptions } from './check-options.js';
import { forwarder, wrap, type Forwarded } from './forward.js';
import type { LogEntry, RelayOptions } from './options.js';
import { rateLimiter } from './rate-limit.js';

/** What is learnt of one request as it is handled. */
interface Visit {
  request: Request;
  transactionId?: string;
  /** Those of the sender and the recipients. */
  addresses: string[];
  log: Partial<LogEntry>;
}

interface Outcome extends Forwarded {
  httpStatus?: number;
}

/** The relay's own refusals. `reason` is for the log, and `message` for the client. */
class Refusal extends Error {
  constructor(
    readonly reason: string,
    readonly status: number,
    message: string,
    readonly httpStatus = 200,
    readonly retryAfter?: string,
  ) {
    super(message);
  }
}

/**
 * A Fetch-API handler. It checks each M-Send.req that is posted against the templates, forwards it to the
 * MMSC, and answers with an M-Send.conf. A GET of a path that ends in `/health` says that it is up.
 */
export function createRelay(options: RelayOptions): (request: Request) => Promise<Response> {
  checkOptions(options);
  const { templates, authenticate, mode, origins = [], maxBytes = 307_200 } = options;
  const log = options.log ?? ((entry) => console.log(JSON.stringify(entry)));
  const secondsToWait = rateLimiter(options.rateLimit);
  const forward = forwarder(options.mmsc);

  async function admit(core: Extended, visit: Visit): Promise<string | undefined> {
    const { request } = visit;
    if (!request.headers.get('content-type')?.toLowerCase().startsWith(MMS_TYPE)) {
      throw new Refusal('wrong-content-type', Status.formatCorrupt, `Post a message as ${MMS_TYPE}.`, 415);
    }
    const named = await blaming('authenticate-failed', () => authenticate?.(request));
    if (authenticate && !named)
      throw new Refusal('unauthorized', Status.serviceDenied, 'Sign in to send.', 401);
    // One spelling, so that a sender has one count however the host writes the number.
    const sender = named
      ? await blaming('sender-invalid', () => core.bareAddress(onlyText(named)))
      : undefined;
    if (sender) {
      visit.addresses.push(sender);
      visit.log.sender = `…${sender.slice(-2)}`;
    }
    const wait = await blaming('rate-store-failed', () => secondsToWait(sender ?? 'anonymous'));
    if (wait)
      throw new Refusal('rate-limited', Status.transientFailure, 'Too many messages.', 429, String(wait));
    return named ?? undefined;
  }

  /** The id of the template that allows the message. */
  async function match(bytes: Uint8Array): Promise<string> {
    let nearest: Problem[] | undefined;
    for (const template of [...templates]) {
      const { ok, problems } = await verify(template, bytes, { maxBytes, mode });
      if (ok) return template.id;
      if (!nearest || problems.length < nearest.length) nearest = problems;
    }
    const { code = 'no-template', message = 'This service has no template.' } = nearest?.[0] ?? {};
    throw new Refusal(code, Status.contentNotAccepted, message);
  }

  async function pass(core: Extended, visit: Visit): Promise<Outcome> {
    const sender = await admit(core, visit);
    const { bytes, whole } = await blaming('upload-failed', () => readBody(visit.request, maxBytes));
    visit.transactionId = core.peekTransactionId(bytes.subarray(0, HEAD_BYTES));
    if (!whole)
      throw new Refusal('too-large', Status.contentNotAccepted, `The limit is ${maxBytes} bytes.`, 413);
    visit.log.bytes = bytes.length;
    const parcel = wrap(core, options.mmsc, bytes, sender);
    visit.transactionId = parcel.transactionId;
    visit.addresses.push(...parcel.recipients);
    visit.log.recipients = parcel.recipients.length;
    visit.log.template = await match(bytes);
    return forward(core, parcel);
  }

  async function answerPost(request: Request, cors: Record<string, string> | undefined): Promise<Response> {
    const started = performance.now();
    const core = await loadExtended();
    const visit: Visit = { request, addresses: [], log: {} };
    const { answer, reason, mmscStatus, retryAfter, httpStatus } = await (
      cors
        ? pass(core, visit)
        : Promise.reject(new Refusal('origin', Status.serviceDenied, 'This site may not send.', 403))
    ).catch((error: unknown) => refused(core, error));
    const id = visit.transactionId ?? core.peekTransactionId(await headOf(request));
    const verdict = answer.verdict();
    const confirmation = answer.intoConfirmation(id) as Uint8Array<ArrayBuffer>;
    try {
      log({
        time: new Date().toISOString(),
        outcome: verdict.outcome,
        reason: reason ?? verdict.reason,
        ...visit.log,
        messageId: withoutNumbers(verdict.messageId, visit.addresses),
        mmscStatus,
        ms: Math.round(performance.now() - started),
      });
    } catch (error) {
      // The message may have gone: the client must hear so whatever became of the log.
      console.error(error);
    }
    const headers = { ...cors, 'content-type': MMS_TYPE, ...(retryAfter && { 'retry-after': retryAfter }) };
    return new Response(confirmation, { status: httpStatus ?? 200, headers });
  }

  return async (request) => {
    const cors = corsHeaders(request, origins);
    if (request.method === 'POST') return answerPost(request, cors);
    if (request.method === 'OPTIONS') {
      return new Response(null, { status: cors ? 204 : 403, headers: { ...cors, vary: 'origin' } });
    }
    if (/^(GET|HEAD)$/.test(request.method) && new URL(request.url).pathname.endsWith('/health')) {
      await loadExtended();
      return Response.json({ status: 'ok' }, { headers: { 'cache-control': 'no-store' } });
    }
    return new Response(null, { status: 405, headers: { allow: 'POST, OPTIONS' } });
  };
}

/** What the host's code throws may hold anything, so only `reason` is logged. Nothing has been sent yet. */
async function blaming<T>(reason: string, call: () => T | Promise<T>): Promise<T> {
  try {
    return await call();
  } catch {
    throw new Refusal(reason, Status.transientFailure, 'The service has a fault. Try again later.', 503);
  }
}

function onlyText(value: unknown): string {
  if (typeof value !== 'string') throw new TypeError('A sender is a string.');
  return value;
}

function refused(core: Extended, error: unknown): Outcome {
  if (error instanceof Refusal) {
    const { reason, httpStatus, retryAfter } = error;
    return { answer: core.Answer.ofStatus(error.status, error.message), reason, httpStatus, retryAfter };
  }
  if (error instanceof MmsError) {
    return { answer: core.Answer.ofStatus(statusFor(error.code), error.message), reason: error.code };
  }
  console.error(error);
  return { answer: core.Answer.unconfirmed(), reason: 'internal-error', httpStatus: 500 };
}

async function headOf(request: Request): Promise<Uint8Array> {
  const body = await readBody(request, HEAD_BYTES).catch(() => undefined);
  return body?.bytes ?? new Uint8Array();
}

/** Some MMSCs make an id from a phone number, with or without its country code. */
function withoutNumbers(messageId: string | undefined, addresses: string[]): string | undefined {
  const tails = addresses.map((address) => address.replace(/\/TYPE=.*/, '').slice(-7));
  return tails.some((tail) => messageId?.includes(tail)) ? undefined : messageId;
}
