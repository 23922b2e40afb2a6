import { loadMedia } from '../../../media/modules.js';
import type { StepState } from '../model.js';

export async function prefetchMedia(kinds: Set<StepState['kind']>): Promise<void> {
  // Each is imported as its users import it: a bundler may give a static import another file.
  const [{ prefetch }] = await Promise.all([
    import('../../../media/convert.js'),
    import('./tools.js'),
    import('../../../media/capture.js'),
    import('../../../media/playback.js'),
    import('../../player/moving.js'),
    loadMedia(),
  ]);
  for (const kind of kinds) await prefetch(kind);
}
