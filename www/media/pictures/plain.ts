import type { Job } from '../../generated/media.js';
import { loadMedia } from '../modules.js';
import { follow, type Conversion, type Task } from '../task.js';
import { openPicture } from './source.js';

/** PNG and WBMP, which have only their size to give up. */
export async function toPlainPicture(job: Job, task: Task): Promise<Conversion> {
  const { Canvas, PictureFile } = await loadMedia();
  const { view, search, bitmap } = await openPicture(job, task);
  const png = job.mediaType === 'image/png';
  return follow(search, task, async ({ size: { width, height } }) => {
    const canvas = task.own(new Canvas(width, height));
    canvas.clear(png ? undefined : 'white');
    canvas.draw(await bitmap(), view, width, height);
    // Some browsers write metadata of their own.
    return png
      ? task.own(await PictureFile.read(await canvas.toBlob('image/png'))).bareBytes()
      : canvas.toWbmp();
  });
}
