import type { SendSettings } from './types.js';

export const MMS_TYPE = 'application/vnd.wap.mms-message';
/** A confirmation has a few hundred bytes. What is past this is not read. */
export const LONGEST_REPLY = 65_536;

export interface Reply {
  status: number;
  retryAfter: string | null;
  body: Uint8Array;
}

export interface Post extends Pick<SendSettings, 'credentials' | 'onProgress'> {
  url: URL;
  body: Uint8Array<ArrayBuffer>;
  headers: Headers;
  signal: AbortSignal;
}

const REDIRECT: Reply = { status: 302, retryAfter: null, body: new Uint8Array() };

async function readReply(response: Response): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const body = new Uint8Array(LONGEST_REPLY);
  let length = 0;
  while (reader && length < body.length) {
    const { value } = await reader.read();
    if (!value) break;
    const wanted = value.subarray(0, body.length - length);
    body.set(wanted, length);
    length += wanted.length;
  }
  reader?.cancel().catch(() => undefined);
  return body.subarray(0, length);
}

async function withFetch({ url, onProgress, ...init }: Post): Promise<Reply> {
  const response = await fetch(url, { ...init, method: 'POST', redirect: 'manual' });
  if (response.type === 'opaqueredirect') return REDIRECT;
  onProgress?.({ loaded: init.body.length, total: init.body.length });
  const body = await readReply(response);
  return { status: response.status, retryAfter: response.headers.get('retry-after'), body };
}

function withXhr({ url, body, headers, signal, credentials, onProgress }: Post): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('POST', url);
    request.responseType = 'arraybuffer';
    request.withCredentials = credentials === 'include';
    headers.forEach((value, name) => request.setRequestHeader(name, value));
    request.upload.onprogress = ({ loaded }) => onProgress?.({ loaded, total: body.length });
    request.onerror = request.onabort = () => reject(new Error('The request failed.'));
    request.onload = () => {
      // XMLHttpRequest cannot be kept from following a redirect, but where it ended is not believed.
      if (request.responseURL !== url.href) return resolve(REDIRECT);
      resolve({
        status: request.status,
        retryAfter: /^retry-after: (.*)$/im.exec(request.getAllResponseHeaders())?.[1] ?? null,
        body: new Uint8Array((request.response as ArrayBuffer | null) ?? []).subarray(0, LONGEST_REPLY),
      });
    };
    signal.addEventListener('abort', () => request.abort());
    request.send(body);
  });
}

/** One POST. Only XMLHttpRequest reports an upload's progress, and only fetch can omit credentials. */
export function post(request: Post, wantsProgress: boolean): Promise<Reply> {
  const useXhr = wantsProgress && request.credentials !== 'omit' && 'XMLHttpRequest' in globalThis;
  return useXhr ? withXhr(request) : withFetch(request);
}

/** Whether a failed POST certainly sent nothing. Node can tell; a browser never says. */
export function neverConnected(error: unknown): boolean {
  const { cause, errors, syscall, code } = (error ?? {}) as Partial<AggregateError & NodeJS.ErrnoException>;
  if (errors) return errors.every(neverConnected);
  const atHandshake = /CERT|_SIGNATURE$|WRONG_VERSION_NUMBER|CONNECT_TIMEOUT/.test(code ?? '');
  return (
    syscall === 'connect' || syscall === 'getaddrinfo' || atHandshake || (!!cause && neverConnected(cause))
  );
}
