/** Saves bytes as a file. The browser makes the name safe for the file system. */
export function download(bytes: Uint8Array, name: string, type = 'application/vnd.wap.mms-message'): void {
  const href = URL.createObjectURL(new Blob([bytes as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
