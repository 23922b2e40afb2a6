import type { Verdict } from '../generated/core.js';

export interface SendStatus {
  phase: 'sending' | 'retrying' | 'offline';
  /** The attempt under way or waited for, from 1. */
  attempt: number;
  /** While `retrying`: the time until that attempt. */
  waitMs?: number;
}

export interface SendSettings {
  /** The relay or MMSC. */
  url: string | URL;
  /** Cancels. The result then says whether the message may have gone. */
  signal?: AbortSignal;
  /** How long one attempt may go without progress. 60 s unless given. */
  timeoutMs?: number;
  /** Further attempts after a transient refusal. 3 unless given. */
  retries?: number;
  /** The longest wait before the first retry, doubled for each later one. 2 s unless given. */
  retryDelayMs?: number;
  /** A function is called before each attempt, so that it can renew a token. */
  headers?: HeadersInit | (() => HeadersInit | Promise<HeadersInit>);
  credentials?: RequestCredentials;
  onProgress?: (progress: { loaded: number; total: number }) => void;
  onStatus?: (status: SendStatus) => void;
}

export interface SendResult extends Verdict {
  /** How many times the message was posted. */
  attempts: number;
  /** Of the last answer, if there was one. */
  httpStatus?: number;
  /** How long the server asked to be left alone. */
  retryAfterMs?: number;
}
