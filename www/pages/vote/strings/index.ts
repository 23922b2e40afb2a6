import type { Catalog } from '../../../i18n/index.js';
import english from './en.js';

export const catalog: Catalog<keyof typeof english> = {
  name: 'vote',
  english,
  others: {
    es: () => import('./es.js'),
    de: () => import('./de.js'),
    ja: () => import('./ja.js'),
    ar: () => import('./ar.js'),
  },
};
