import type { Catalog } from '../catalog.js';
import english from './en.js';

export type ProblemKey = keyof typeof english;

/** Errors, warnings and notices by their code. A code with no entry is told in the core's own English. */
export const problems: Catalog<ProblemKey> = {
  name: 'problems',
  english,
  others: {
    ar: () => import('./ar.js'),
    de: () => import('./de.js'),
    es: () => import('./es.js'),
    ja: () => import('./ja.js'),
  },
};
