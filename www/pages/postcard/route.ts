/** The address of a template's composer. The part after `#` needs nothing of the server. */
export const composeUrl = (key: string): string => `#/compose/${encodeURIComponent(key)}`;

export const GALLERY_URL = '#/';

/** The key of the template that the address names, or undefined at the gallery. */
export function routedKey(): string | undefined {
  const key = /^#\/compose\/(.+)$/.exec(location.hash)?.[1];
  try {
    return key && decodeURIComponent(key);
  } catch {
    return key;
  }
}
