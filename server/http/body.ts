export interface Body {
  /** Only the start of it, when it is not whole. */
  bytes: Uint8Array;
  whole: boolean;
}

/** Enough for the transaction id. */
export const HEAD_BYTES = 512;

/** Stops reading as soon as the body is known to be past `limit`, whatever length it declares. */
export async function readBody(request: Request, limit: number): Promise<Body> {
  const declared = Number(request.headers.get('content-length'));
  const wanted = declared > limit ? Math.min(limit, HEAD_BYTES) : limit;
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (reader && length <= wanted) {
    const { value } = await reader.read();
    if (!value) return { bytes: Buffer.concat(chunks, length), whole: true };
    chunks.push(value);
    length += value.length;
  }
  // Not cancelled: that would reset the connection before the client has read the refusal.
  reader?.releaseLock();
  return { bytes: Buffer.concat(chunks, Math.min(length, HEAD_BYTES)), whole: !reader };
}
