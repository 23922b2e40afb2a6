import { promisifyRequest } from 'idb-keyval';
import { openStore } from './database.js';

/** Raise this when the layout of a record changes, and go on reading the older ones. */
const FORMAT_VERSION = 1;
const KEPT_FOR_MS = 30 * 24 * 60 * 60 * 1000;
const RECORD = 'record';

/** The account, the template's id, and which composer of the page. */
export type DraftKey = [account: string, template: string, composer: string];

/**
 * Stored under `[...key, 'record']`. Each Blob in `content` is stored once, under `[...key, id]`, and stands
 * here as `{ $blob: id }`: otherwise every keystroke would write the photo again.
 */
interface DraftRecord {
  version: number;
  savedAt: number;
  content: unknown;
}

const store = openStore('drafts');
const blobIds = new WeakMap<Blob, string>();

/** Every key that starts with `prefix`. An array sorts after any string. */
const under = (prefix: string[]): IDBKeyRange => IDBKeyRange.bound(prefix, [...prefix, []]);

/** A copy of plain data, with whatever `swap` answers for put in its place. */
function swapping(value: unknown, swap: (value: object) => unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const swapped = swap(value);
  if (swapped) return swapped;
  if (Array.isArray(value)) return value.map((item) => swapping(item, swap));
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, swapping(item, swap)]));
}

/** Resolves to undefined when nothing is stored, and to null when what is stored cannot be read. */
export function readDraft<T>(key: DraftKey): Promise<T | null | undefined> {
  return store('readonly', async (drafts) => {
    const [keys, values] = await Promise.all([
      promisifyRequest(drafts.getAllKeys(under(key))),
      promisifyRequest<unknown[]>(drafts.getAll(under(key))),
    ]);
    const stored = new Map(keys.map((path, index) => [(path as string[]).at(-1), values[index]]));
    const record = stored.get(RECORD) as DraftRecord | undefined;
    if (!record || Date.now() - record.savedAt > KEPT_FOR_MS) return undefined;
    if (record.version !== FORMAT_VERSION) return null;
    return swapping(record.content, (value) => {
      const id = (value as { $blob?: string }).$blob;
      const blob = id && stored.get(id);
      if (blob instanceof Blob) blobIds.set(blob, id as string);
      return blob;
    }) as T;
  });
}

/** All or nothing: after a failure, the earlier record is still whole. */
export function writeDraft(key: DraftKey, draft: object): Promise<void> {
  const blobs = new Map<string, Blob>();
  const content = swapping(draft, (value) => {
    if (!(value instanceof Blob)) return undefined;
    const id = blobIds.get(value) ?? crypto.getRandomValues(new Uint32Array(2)).join('-');
    blobIds.set(value, id);
    blobs.set(id, value);
    return { $blob: id };
  });
  return store('readwrite', async (drafts) => {
    for (const path of await promisifyRequest(drafts.getAllKeys(under(key)))) {
      if (!blobs.delete((path as string[]).at(-1) ?? '')) drafts.delete(path);
    }
    try {
      for (const [id, blob] of blobs) drafts.put(blob, [...key, id]);
      drafts.put({ version: FORMAT_VERSION, savedAt: Date.now(), content }, [...key, RECORD]);
    } catch (error) {
      drafts.transaction.abort();
      throw error;
    }
    await completion(drafts);
  });
}

/** A transaction's `error` is set only once it has aborted, which is after a request's error reaches it. */
function completion({ transaction }: IDBObjectStore): Promise<unknown> {
  return new Promise((resolve, reject) => {
    transaction.oncomplete = resolve;
    transaction.onabort = () => reject(transaction.error ?? new DOMException('', 'AbortError'));
  });
}

export function removeDrafts(prefix: string[]): Promise<void> {
  return store('readwrite', async (drafts) => {
    drafts.delete(under(prefix));
    await completion(drafts);
  });
}

export function removeExpiredDrafts(): Promise<void> {
  return store('readwrite', async (drafts) => {
    for (const path of (await promisifyRequest(drafts.getAllKeys())) as string[][]) {
      if (path.at(-1) !== RECORD) continue;
      const { savedAt } = (await promisifyRequest(drafts.get(path))) as DraftRecord;
      if (Date.now() - savedAt > KEPT_FOR_MS) drafts.delete(under(path.slice(0, -1)));
    }
  });
}

/** Removes the stored drafts of one account, as when it signs out, or with no argument those of all. */
export function clearDrafts(account?: string): Promise<void> {
  return removeDrafts(account === undefined ? [] : [account]);
}
