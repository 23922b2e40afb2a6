import { MmsError } from './error.js';

export interface Configuration {
  /** The folder that holds the `.wasm` files, when they are not beside the script. */
  assetsUrl?: string | URL;
}

let assetsUrl: URL | undefined;

/** Call before anything else of the package is used. */
export function configure(configuration: Configuration): void {
  const folder = configuration.assetsUrl?.toString().replace(/\/?$/, '/');
  assetsUrl = folder === undefined ? undefined : new URL(folder, globalThis.document?.baseURI);
}

/** What a worker needs to find the same files. */
export function currentConfiguration(): Configuration {
  return { assetsUrl: assetsUrl?.href };
}

export async function fetchWasm(url: URL): Promise<Response | Uint8Array> {
  // Not an import, which bundlers would try to resolve for the browser.
  if (url.protocol === 'file:') return process.getBuiltinModule('node:fs/promises').readFile(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  return response;
}

interface Glue {
  default(options: { module_or_path: Promise<Response | Uint8Array> }): Promise<unknown>;
}

/**
 * A function that loads a wasm file once, and tries again after a failure.
 * @param bundled Must be written `new URL('./NAME_bg.wasm', import.meta.url)`, for bundlers to see the file.
 */
export function loader<T>(name: string, bundled: () => URL, use: (url: URL) => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  const load = async (): Promise<T> => {
    const url = assetsUrl ? new URL(`${name}_bg.wasm`, assetsUrl) : bundled();
    try {
      return await use(url);
    } catch (cause) {
      loading = undefined;
      if (cause instanceof MmsError) throw cause;
      throw new MmsError(
        {
          code: 'module-unavailable',
          message: `${url.href} could not be loaded (${cause instanceof Error ? cause.message : String(cause)}).`,
          fix: 'Check the connection and try again.',
          details: { url: url.href },
        },
        { cause },
      );
    }
  };
  return () => (loading ??= load());
}

/** The same for a whole module and its wasm-bindgen glue. */
export function wasmLoader<T extends Glue>(
  name: string,
  bundled: () => URL,
  importGlue: () => Promise<T>,
): () => Promise<T> {
  return loader(name, bundled, async (url) => {
    const wasm = fetchWasm(url);
    const [glue] = await Promise.all([importGlue(), wasm]);
    await glue.default({ module_or_path: wasm });
    return glue;
  });
}
