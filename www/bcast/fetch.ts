import { type Download, download } from '../api/download.js';
import { loadExtended } from '../api/engine.js';
import { guarded } from '../api/error.js';

/** A file of a session that is served over HTTP, within the limit on one file. */
export async function fetchFile(
  url: URL,
  redirect: RequestRedirect,
  signal?: AbortSignal,
): Promise<Download> {
  const { CoreFiles } = await loadExtended();
  return download(url, redirect, (bytes) => guarded(() => CoreFiles.checkLength(bytes)), { signal });
}
