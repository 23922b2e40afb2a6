import type { Catalog } from '../../../i18n/index.js';
import english from './en.js';

export type ComposerKey = keyof typeof english;

export const strings: Catalog<ComposerKey> = {
  name: 'composer',
  english,
  others: {
    ar: () => import('./ar.js'),
    de: () => import('./de.js'),
    es: () => import('./es.js'),
    ja: () => import('./ja.js'),
  },
};
