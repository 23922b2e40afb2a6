import type { Strings } from '../catalog.js';
import type { ProblemKey } from './index.js';

export default {
  other: 'حدث خطأ: {english}',
} satisfies Strings<ProblemKey>;
