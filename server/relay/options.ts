import type { Mode } from '../../www/api/options.js';
import type { Template } from '../../www/api/template.js';
import type { Mm7Account } from '../../www/generated/extended.js';

export interface MmscOptions {
  url: string | URL;
  /** Added to every request, such as `authorization`. No header of the client's is ever passed on. */
  headers?: Record<string, string>;
  /** The HTTP header in which an MM1 MMSC expects its gateway to name the sender, such as `X-MSISDN`. */
  senderHeader?: string;
  /** Sends an MM7 SubmitReq instead of the PDU. */
  mm7?: Mm7Account;
  /** 30 s unless given. Keep it below the client's time-out. */
  timeoutMs?: number;
}

/** Counts in fixed windows. In Redis this is INCR, PEXPIRE NX and PTTL. */
export interface RateStore {
  /** Adds one, and gives the count in the key's current window and the time until that window ends. */
  increment(key: string, windowMs: number): Promise<{ count: number; resetMs: number }>;
}

export interface RateLimit {
  /** For each sender in each window. 20 unless given. */
  messages?: number;
  /** One minute unless given. */
  windowMs?: number;
  /** In this process's memory unless given. */
  store?: RateStore;
}

/** One for each POST. It has no content of the message and no full number. */
export interface LogEntry {
  time: string;
  outcome: 'sent' | 'refused' | 'unknown';
  reason?: string;
  /** Its last two characters. */
  sender?: string;
  /** The `id` of the template that the message matched. */
  template?: string;
  recipients?: number;
  bytes?: number;
  /** The MMSC's, unless it holds a phone number of the message. */
  messageId?: string;
  /** The HTTP status of the MMSC's answer. */
  mmscStatus?: number;
  ms: number;
}

export interface RelayOptions {
  /** A message must be one that one of these allows. */
  templates: readonly Template[];
  mmsc: MmscOptions;
  /**
   * Gives the address of the signed-in sender, or nothing to refuse the request. It must not read the body.
   * Without it everyone who can reach the relay can send, and the MMSC is asked to insert the sender.
   */
  authenticate?: (request: Request) => string | null | undefined | Promise<string | null | undefined>;
  /** Origins, besides the relay's own, whose pages may send. */
  origins?: readonly string[];
  /** The largest PDU. 307,200 unless given. */
  maxBytes?: number;
  /** `restricted` unless given. */
  mode?: Mode;
  rateLimit?: RateLimit | false;
  /** One line of JSON on standard output unless given. */
  log?: (entry: LogEntry) => void;
}
