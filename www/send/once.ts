import { delMany, entries, get, set } from 'idb-keyval';
import { openStore } from '../storage/database.js';
import type { SendResult } from './types.js';

const KEPT_MS = 7 * 24 * 3600_000;

/** What the tabs of one origin know of a message. It holds nothing of the content. */
interface Receipt {
  version: 1;
  at: number;
  /** Absent while a POST is under way, and so after the page that made it is gone. */
  result?: SendResult;
  /** Another attempt was to follow. */
  waiting?: boolean;
}

/** Told before each POST, and after one that was certainly refused. */
export type Journal = (posting: boolean) => Promise<void>;

const store = openStore('receipts');
const running = new Map<string, Promise<SendResult>>();

/** With the content's checksum, since some clients give every message the same transaction id. */
export function identify(url: URL, transactionId: string, bytes: Uint8Array): string {
  let hash = 0x811c9dc5;
  for (let at = 0; at < bytes.length; at++) hash = Math.imul(hash ^ bytes[at]!, 0x01000193);
  return `${url.origin}${url.pathname} ${transactionId} ${hash >>> 0}`;
}

// Without storage a message is still sent, and still only once from this page at a time.
const read = (key: string): Promise<Receipt | undefined> => get<Receipt>(key, store).catch(() => undefined);
const write = (key: string, receipt: Partial<Receipt>): Promise<void> =>
  set(key, { version: 1, at: Date.now(), ...receipt }, store).catch(() => undefined);

async function forgetOld(): Promise<void> {
  const old = (await entries<string, Receipt>(store)).filter(([, { at }]) => at < Date.now() - KEPT_MS);
  await delMany(
    old.map(([key]) => key),
    store,
  );
}

async function unlessSettled(
  key: string,
  since: number,
  run: (journal: Journal) => Promise<SendResult>,
): Promise<SendResult> {
  const receipt = await read(key);
  const earlier = receipt?.result;
  // A failure is shared with the calls that were waiting for it. A later call is a decision to try again.
  if (earlier && (earlier.outcome === 'sent' || receipt.at > since)) return earlier;
  const result: SendResult =
    receipt && !earlier && !receipt.waiting
      ? { outcome: 'unknown', reason: 'interrupted', retryable: false, attempts: 1 }
      : await run((posting) => write(key, { waiting: !posting }));
  await write(key, { result });
  forgetOld().catch(() => undefined);
  return result;
}

async function acrossTabs(
  key: string,
  signal: AbortSignal | undefined,
  run: (journal: Journal) => Promise<SendResult>,
): Promise<SendResult> {
  const since = Date.now();
  let granted = false;
  const settle = (): Promise<SendResult> => ((granted = true), unlessSettled(key, since, run));
  try {
    return await navigator.locks.request(`mms-composer ${key}`, signal?.aborted ? {} : { signal }, settle);
  } catch (error) {
    if (granted) throw error;
    // The tab that has the lock carries on.
    if (signal?.aborted) return { outcome: 'unknown', reason: 'cancelled', retryable: false, attempts: 0 };
    // There are no locks on plain HTTP or in a sandboxed frame.
    return settle();
  }
}

/** Calls that overlap share one run. In a browser so do tabs, and what was sent is remembered for a week. */
export function once(
  key: string,
  signal: AbortSignal | undefined,
  run: (journal: Journal) => Promise<SendResult>,
): Promise<SendResult> {
  let result = running.get(key);
  if (!result) {
    result = 'indexedDB' in globalThis ? acrossTabs(key, signal, run) : run(() => Promise.resolve());
    running.set(key, (result = result.finally(() => running.delete(key))));
  }
  return result;
}
