import { createStore, type UseStore } from 'idb-keyval';

/**
 * A key-value store for the functions of idb-keyval, opened on first use. Each has a database to itself,
 * `mms-composer-NAME`, so that adding one needs no upgrade. Where storage is blocked, each call rejects.
 */
export function openStore(name: string): UseStore {
  const store = createStore(`mms-composer-${name}`, name);
  // Async, because a browser that blocks storage throws at once.
  return async (mode, use) => store(mode, use);
}

/** The problem code for what a store threw. */
export function storageFault(error: unknown): 'storage-full' | 'storage-blocked' {
  return (error as Error | null)?.name === 'QuotaExceededError' ? 'storage-full' : 'storage-blocked';
}
