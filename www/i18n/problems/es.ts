import type { Strings } from '../catalog.js';
import type { ProblemKey } from './index.js';

export default {
  other: 'Algo ha fallado: {english}',
} satisfies Strings<ProblemKey>;
