import { prefetch } from '../../../media/convert.js';
import { loadMedia } from '../../../media/modules.js';
import type { StepState } from '../model.js';

export async function prefetchMedia(kinds: Set<StepState['kind']>): Promise<void> {
  await Promise.all([
    import('./tools.js'),
    import('../../../media/capture.js'),
    import('../../../media/playback.js'),
    loadMedia(),
  ]);
  for (const kind of kinds) await prefetch(kind);
}
