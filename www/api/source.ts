import type { ContentClass, CoreFiles } from '../generated/core.js';
import type * as ExtendedGlue from '../generated/extended.js';
import { bytesOf, isBinary, sizeOf, type Binary } from './bytes.js';
import { download, type DownloadOptions } from './download.js';
import type { Core, Extended } from './engine.js';
import { guarded, invalidArgument } from './error.js';

/** The URL or the content of a packed template, a zip, an MTD or an interactivity document; or loose files by name. */
export type TemplateSource = string | URL | Binary | Record<string, Binary | string>;

export interface OpenOptions extends DownloadOptions {
  /** Origins, besides the template's own, from which an MTD 1.0 may fetch its resources. */
  allowOrigins?: string[];
  /** Refuses an MTD 1.0 that says it needs a higher class. */
  maxContentClass?: ContentClass;
}

/** A template's bytes, kept so that either wasm module can be given them. @internal */
export interface Loaded {
  /** One file that holds the template, or else loose files. */
  whole?: { name: string; bytes: Uint8Array };
  loose: [string, Uint8Array][];
  url?: URL;
  fetched: { src: string; contentType: string; bytes: Uint8Array }[];
}

/** A copy, so that the caller cannot change the template afterwards. */
async function ownBytes(value: Binary, what: string): Promise<Uint8Array> {
  return value instanceof Blob ? bytesOf(value, what) : (await bytesOf(value, what)).slice();
}

function urlOf(source: string | URL): URL {
  const base = globalThis.document?.baseURI ?? globalThis.location?.href;
  if (!URL.canParse(source, base))
    throw invalidArgument('The template', `${String(source).slice(0, 80)} is not a URL`);
  return new URL(source, base);
}

/** @internal */
export async function load(
  source: TemplateSource,
  loadingCore: Promise<Core>,
  options: OpenOptions,
): Promise<Loaded> {
  if (typeof source === 'string' || source instanceof URL) {
    // The template and the wasm download side by side, so the limit applies from when the wasm has come.
    let core: Core | undefined;
    const checkLength = (bytes: number): void => guarded(() => core?.CoreFiles.checkLength(bytes));
    const [{ url, bytes }] = await Promise.all([
      download(urlOf(source), 'follow', checkLength, options),
      loadingCore.then((loaded) => (core = loaded)),
    ]);
    return { whole: { name: url.pathname.split('/').pop() ?? '', bytes }, loose: [], url, fetched: [] };
  }
  const { CoreFiles } = await loadingCore;
  if (isBinary(source)) {
    guarded(() => CoreFiles.checkLength(sizeOf(source)));
    const name = 'name' in source && typeof source.name === 'string' ? source.name : '';
    return { whole: { name, bytes: await ownBytes(source, 'The template') }, loose: [], fetched: [] };
  }
  if (typeof source !== 'object' || source === null) {
    throw invalidArgument('The template', 'it must be a URL, a Blob, bytes, or files by name');
  }
  const loose: Loaded['loose'] = [];
  let total = 0;
  for (const [name, value] of Object.entries(source)) {
    const content = typeof value === 'string' ? new TextEncoder().encode(value) : value;
    if (!isBinary(content)) throw invalidArgument(name, 'a file must be a Blob, bytes or a string');
    if (!guarded(() => CoreFiles.admits(name, sizeOf(content), loose.length, total))) continue;
    loose.push([name, await ownBytes(content, name)]);
    total += sizeOf(content);
  }
  return { loose, fetched: [] };
}

/** @internal The caller frees the result. */
export function filesIn(core: Extended, loaded: Loaded): ExtendedGlue.CoreFiles;
/** @internal */
export function filesIn(core: Core, loaded: Loaded): CoreFiles;
export function filesIn({ CoreFiles }: Core, { whole, loose, fetched }: Loaded): CoreFiles {
  return guarded(() => {
    const files = whole
      ? CoreFiles.fromBytes(whole.name, whole.bytes)
      : CoreFiles.fromList(
          loose.map(([name]) => name),
          loose.map(([, bytes]) => bytes),
        );
    // Only the extended module ever asks for a file to be fetched.
    for (const { src, contentType, bytes } of fetched)
      (files as ExtendedGlue.CoreFiles).addFetched(src, contentType, bytes);
    return files;
  });
}
