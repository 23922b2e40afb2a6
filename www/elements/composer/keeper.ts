import { storageFault } from '../../storage/database.js';
import {
  type DraftKey,
  readDraft,
  removeDrafts,
  removeExpiredDrafts,
  writeDraft,
} from '../../storage/drafts.js';
import type { Message, SavedDraft } from './model.js';

/** A built message that has not been confirmed. Sending it again must use these very bytes. */
export interface Outbox {
  message: Omit<Message, 'bytes'>;
  /** `waiting` goes out by itself after a reload; `unknown` may have arrived, so the person decides. */
  state: 'waiting' | 'unknown';
}

/** What survives a reload. */
export interface Kept {
  draft: SavedDraft;
  /** Input that the draft has not accepted yet, by the name of its place on the screen. */
  scratch: [string, unknown][];
  outbox?: Outbox;
}

export type StorageFault = ReturnType<typeof storageFault> | 'draft-unreadable';

/** Keeps one draft in storage. It never throws: a fault is reported, and the work goes on. */
export class Keeper {
  fault?: StorageFault;
  #key?: DraftKey;
  #onFault: (fault?: StorageFault, cause?: unknown) => void;
  #queue: Promise<void> = Promise.resolve();
  #next?: () => Promise<void>;

  /** With no key, storage is off. `onFault` is also told when a fault has passed. */
  constructor(key: DraftKey | undefined, onFault: (fault?: StorageFault, cause?: unknown) => void) {
    this.#key = key;
    this.#onFault = onFault;
  }

  /** Whether a draft would be there after a reload. */
  get works(): boolean {
    return this.#key !== undefined && !this.fault;
  }

  async read(): Promise<Kept | undefined> {
    if (!this.#key) return undefined;
    try {
      const kept = await readDraft<Kept>(this.#key);
      if (kept === null) this.report('draft-unreadable');
      removeExpiredDrafts().catch(() => undefined);
      return kept ?? undefined;
    } catch (error) {
      this.report(storageFault(error), error);
      return undefined;
    }
  }

  write(snapshot: () => Kept): Promise<void> {
    return this.#enqueue((key) => writeDraft(key, snapshot()));
  }

  remove(): Promise<void> {
    return this.#enqueue(removeDrafts);
  }

  report(fault?: StorageFault, cause?: unknown): void {
    if (fault !== this.fault) this.#onFault((this.fault = fault), cause);
  }

  /** One write at a time, with no timer that a killed tab could outrun. Only the latest waiting one runs. */
  #enqueue(task: (key: DraftKey) => Promise<void>): Promise<void> {
    const key = this.#key;
    if (!key) return this.#queue;
    this.#next = () => task(key);
    return (this.#queue = this.#queue.then(async () => {
      const next = this.#next;
      this.#next = undefined;
      await next?.().then(
        () => this.report(),
        (error) => this.report(storageFault(error), error),
      );
    }));
  }
}
