import type { Job, PictureFile, PictureSearch, View } from '../../generated/media.js';
import { loadMedia } from '../modules.js';
import type { Task } from '../task.js';
import { bitmapOf } from './decode.js';

export interface Source {
  file: PictureFile;
  view: View;
  search: PictureSearch;
  /** Decodes on the first call. */
  bitmap: () => Promise<ImageBitmap>;
}

export async function openPicture(job: Job, task: Task): Promise<Source> {
  const media = await loadMedia();
  const file = task.own(await media.PictureFile.read(task.original));
  const { size, animated } = file.facts;
  const view = task.own(new media.View(size.width, size.height, job.edit));
  const search = task.own(new media.PictureSearch(job, view, animated));
  let decoded: ImageBitmap | undefined;
  task.stage(0.5);
  return {
    file,
    view,
    search,
    bitmap: async () => (decoded ??= task.own(await bitmapOf(file, task.original))),
  };
}
