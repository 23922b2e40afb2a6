/** Each by its own name. */
export const LANGUAGES = { en: 'English', es: 'Español', de: 'Deutsch', ja: '日本語', ar: 'العربية' };

const STORAGE_KEY = 'mms-composer-language-v1';

function apply(lang: string): void {
  Object.assign(document.documentElement, { lang, dir: lang === 'ar' ? 'rtl' : 'ltr' });
}

function remembered(): string | null {
  try {
    return localStorage.getItem(STORAGE_KEY);
  } catch {
    return null;
  }
}

/** The language chosen before, else the first of the browser's that we have. */
export function restoreLanguage(): void {
  const wishes = [remembered(), ...navigator.languages].map((tag) => tag?.split('-')[0] ?? '');
  apply(wishes.find((tag) => Object.hasOwn(LANGUAGES, tag)) ?? 'en');
}

export function chooseLanguage(lang: string): void {
  apply(lang);
  try {
    localStorage.setItem(STORAGE_KEY, lang);
  } catch {
    // Storage is blocked: the choice lasts for this visit.
  }
}
