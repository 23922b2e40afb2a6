import { type Binary, isBinary } from '../../api/bytes.js';
import { download } from '../../api/download.js';
import { loadExtended } from '../../api/engine.js';
import { guarded, MmsError } from '../../api/error.js';
import { type Presentation, presentationOf } from '../../api/presentation.js';

async function fetchMessage(src: string, signal: AbortSignal): Promise<Uint8Array> {
  const { CoreFiles } = await loadExtended();
  const checkLength = (bytes: number): void => guarded(() => CoreFiles.checkLength(bytes));
  try {
    return (await download(new URL(src, document.baseURI), 'follow', checkLength, { signal })).bytes;
  } catch (error) {
    if (!(error instanceof MmsError && error.code === 'template-unavailable')) throw error;
    throw new MmsError({ code: 'message-unavailable', message: error.message, details: error.details });
  }
}

export async function readMessage(
  source: string | Binary | { bytes: Uint8Array },
  signal: AbortSignal,
): Promise<Presentation> {
  if (typeof source === 'string') return presentationOf(await fetchMessage(source, signal));
  return presentationOf(isBinary(source) ? source : source.bytes);
}
