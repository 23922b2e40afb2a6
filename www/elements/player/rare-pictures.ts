/** Only as an image can an SVG neither run script nor fetch. Its address is gone before anyone can open it. */
async function decodeSvg(blob: Blob): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(blob);
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

/** Pictures that `createImageBitmap` refuses: SVG, WBMP and HEIC. */
export async function decodeRare(blob: Blob, longestSide: number): Promise<ImageBitmap | HTMLImageElement> {
  if (blob.type === 'image/svg+xml') return decodeSvg(blob);
  return (await import('../../media/playback.js')).decodePicture(blob, longestSide);
}
