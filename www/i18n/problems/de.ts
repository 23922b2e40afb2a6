import type { Strings } from '../catalog.js';
import type { ProblemKey } from './index.js';

export default {
  other: 'Etwas ist schiefgegangen: {english}',
} satisfies Strings<ProblemKey>;
