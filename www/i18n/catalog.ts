/**
 * A sentence with `{name}` where a value goes. In a list, the first sentence whose values are all known is
 * used. An object holds the plural forms for the value `count`.
 */
export type Phrase =
  string | readonly string[] | ({ other: string } & Partial<Record<Intl.LDMLPluralRule, string>>);

export type Strings<Key extends string = string> = Record<Key, Phrase>;

/** Strings by the name of their catalogue (`composer`, `player`, `interactivity`, `problems`) and key. */
export type Translation = Record<string, Strings>;

/** @internal The strings of one element: English at hand, and other languages on demand. */
export interface Catalog<Key extends string = string> {
  name: string;
  english: Strings<Key>;
  others: Record<string, () => Promise<{ default: Strings<Key> }>>;
}

const added = new Map<string, Translation>();
const fetched = new Map<string, Strings>();

/** @internal Called when the host adds strings. */
export const watchers = new Set<() => void>();

/** Adds a language, or rewords one. What is left out stays as it was, or falls back to English. */
export function addTranslation(lang: string, translation: Translation): void {
  const merged = { ...added.get(lang.toLowerCase()) };
  for (const [name, strings] of Object.entries(translation)) merged[name] = { ...merged[name], ...strings };
  added.set(lang.toLowerCase(), merged);
  for (const watcher of watchers) watcher();
}

/** `es-MX` gives `es-mx` and `es`. */
function widening(lang: string): string[] {
  const subtags = lang.toLowerCase().split('-');
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join('-'));
}

/** @internal Never rejects: English stands in for strings that cannot be had. */
export async function fetchStrings({ name, others }: Catalog, lang: string): Promise<void> {
  const tag = widening(lang).find((tag) => Object.hasOwn(others, tag));
  const module = tag && (await others[tag]?.().catch(() => undefined));
  if (module) fetched.set(`${name} ${tag}`, module.default);
}

/** @internal The translations of a catalogue that serve `lang`, the most particular first. */
export function stringsFor({ name }: Catalog, lang: string): Strings[] {
  return widening(lang)
    .flatMap((tag) => [added.get(tag)?.[name], fetched.get(`${name} ${tag}`)])
    .filter((strings) => strings !== undefined);
}
