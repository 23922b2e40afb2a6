import type { RateLimit, RateStore } from './options.js';

function memoryStore(): RateStore {
  // Windows are equally long, so the order of insertion is the order in which they end.
  const windows = new Map<string, { count: number; end: number }>();
  return {
    increment(key, windowMs) {
      const now = performance.now();
      for (const [old, { end }] of windows) {
        if (end > now) break;
        windows.delete(old);
      }
      const window = windows.get(key) ?? { count: 0, end: now + windowMs };
      windows.set(key, window);
      return Promise.resolve({ count: ++window.count, resetMs: window.end - now });
    },
  };
}

/** A function that counts one message, and gives the seconds that its sender must wait, or 0. */
export function rateLimiter(limit: RateLimit | false = {}): (sender: string) => Promise<number> {
  if (limit === false) return () => Promise.resolve(0);
  const { messages = 20, windowMs = 60_000, store = memoryStore() } = limit;
  return async (sender) => {
    const { count, resetMs } = await store.increment(sender, windowMs);
    return count <= messages ? 0 : Math.max(1, Math.ceil(resetMs / 1000));
  };
}
