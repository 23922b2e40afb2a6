import { bytesOf, isBinary, type Binary } from '../api/bytes.js';
import { loadCore } from '../api/engine.js';
import { guarded, invalidArgument } from '../api/error.js';
import type { Verdict } from '../generated/core.js';
import { identify, once, type Journal } from './once.js';
import { MMS_TYPE, neverConnected, post, type Reply } from './post.js';
import type { SendResult, SendSettings } from './types.js';
import { backOff, pause, retryAfterMs, untilOnline } from './waiting.js';

/** Nobody watches a page for longer. The caller gets `retryAfterMs` instead. */
const LONGEST_WAIT_MS = 120_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

interface Job extends SendSettings {
  url: URL;
  body: Uint8Array<ArrayBuffer>;
  judge: (reply: Reply) => Verdict;
}

type Attempt = Omit<SendResult, 'attempts'>;

const CANCELLED: Attempt = { outcome: 'refused', reason: 'cancelled', retryable: true };

function checked(settings: SendSettings | undefined): SendSettings & { url: URL } {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  let url: URL | undefined;
  try {
    if (settings?.url) url = new URL(settings.url, base);
  } catch {
    // Refused below.
  }
  if (!url || !/^https?:$/.test(url.protocol))
    throw invalidArgument('url', 'it must be an http or https URL');
  if (url.username || url.password) throw invalidArgument('url', 'credentials go in headers');
  url.hash = '';
  for (const name of ['timeoutMs', 'retries', 'retryDelayMs'] as const) {
    const value = settings?.[name] ?? 0;
    if (typeof value !== 'number' || !(value >= 0))
      throw invalidArgument(name, 'it must be a number, 0 or more');
  }
  return { ...settings, url };
}

async function headersFor({ headers }: Job): Promise<Headers> {
  const given = typeof headers === 'function' ? await headers() : headers;
  try {
    const result = new Headers(given);
    result.set('content-type', MMS_TYPE);
    if (!result.has('accept')) result.set('accept', MMS_TYPE);
    return result;
  } catch {
    throw invalidArgument('headers', 'they must be names and values that HTTP allows');
  }
}

/** A fault in the host's callback must not look like a fault in sending. */
function tell<T>(callback: ((value: T) => void) | undefined, value: T): void {
  try {
    callback?.(value);
  } catch (error) {
    console.error(error);
  }
}

async function attempt(job: Job, headers: Headers): Promise<Attempt> {
  const { url, body, credentials, timeoutMs = 60_000 } = job;
  if (job.signal?.aborted) return CANCELLED;
  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const onProgress = (progress: { loaded: number; total: number }): void => {
    clearTimeout(timer);
    timer = setTimeout(stop, Math.min(timeoutMs || Infinity, LONGEST_TIMER_MS));
    tell(job.onProgress, progress);
  };
  job.signal?.addEventListener('abort', stop);
  try {
    const posting = post(
      { url, body, headers, credentials, onProgress, signal: stopper.signal },
      !!job.onProgress,
    );
    onProgress({ loaded: 0, total: body.length });
    const reply = await posting;
    const verdict = job.judge(reply);
    const wait = verdict.retryable ? retryAfterMs(reply.retryAfter) : undefined;
    return { ...verdict, httpStatus: reply.status, ...(wait !== undefined && { retryAfterMs: wait }) };
  } catch (error) {
    if (neverConnected(error)) return { outcome: 'refused', reason: 'unreachable', retryable: true };
    const reason = job.signal?.aborted ? 'cancelled' : stopper.signal.aborted ? 'timeout' : 'connection-lost';
    return { outcome: 'unknown', reason, retryable: false };
  } finally {
    clearTimeout(timer);
    job.signal?.removeEventListener('abort', stop);
  }
}

async function deliver(job: Job, journal: Journal): Promise<SendResult> {
  const { signal, onStatus, retries = 3, retryDelayMs = 2000 } = job;
  for (let attempts = 1; ; attempts++) {
    await untilOnline(job.url, signal, () => tell(onStatus, { phase: 'offline', attempt: attempts }));
    if (signal?.aborted) return { ...CANCELLED, attempts: attempts - 1 };
    const headers = await headersFor(job);
    tell(onStatus, { phase: 'sending', attempt: attempts });
    await journal(true);
    const result = { ...(await attempt(job, headers)), attempts };
    const asked = result.retryAfterMs ?? 0;
    if (!result.retryable || attempts > retries || asked > LONGEST_WAIT_MS) return result;
    await journal(false);
    const waitMs = Math.max(asked, backOff(retryDelayMs, attempts));
    tell(onStatus, { phase: 'retrying', attempt: attempts + 1, waitMs });
    await pause(waitMs, signal);
  }
}

/**
 * Posts an M-Send.req. The outcome is `sent` only for an Ok confirmation with the same transaction id.
 * A transient refusal is retried with the same bytes; an `unknown` outcome never is.
 * It rejects only before a POST, for a bad argument or a `headers` function that throws.
 */
export async function send(
  message: { bytes: Uint8Array } | Binary,
  settings: SendSettings,
): Promise<SendResult> {
  const job = checked(settings);
  // A copy, so that every attempt has the same bytes whatever the caller does meanwhile.
  const body = (await bytesOf(isBinary(message) ? message : message?.bytes, 'The message')).slice();
  const core = await loadCore();
  const id = guarded(() => core.requestId(body));
  const judge = (reply: Reply): Verdict => core.judgeReply(id, reply.status, reply.body);
  return once(identify(job.url, id, body), job.signal, (journal) =>
    deliver({ ...job, body, judge }, journal),
  );
}
