import type { Strings } from '../catalog.js';
import type { ProblemKey } from './index.js';

export default {
  other: '問題が発生しました: {english}',
} satisfies Strings<ProblemKey>;
