import { grid } from '../../core/raster/grid.ts';
import type { Picture, PictureFacts } from '../../core/raster/picture.ts';
import type { OpenPicture } from '../files/open.ts';
import type { Job } from './job.ts';

/** Measures every tile first, so that a missing or foreign file is found before anything is written. */
export async function openGrid(job: Job, paths: readonly string[], columns: number): Promise<Picture> {
  const tiles: PictureFacts[] = [];
  for (const path of paths) {
    const { width, height, opaque, density, close } = await job.open(path);
    close();
    tiles.push({ width, height, opaque, density });
    await job.step('measuring', tiles.length / paths.length);
  }

  const row: OpenPicture[] = [];
  return grid(tiles, columns, async (from, to) => {
    for (const picture of row.splice(0)) picture.close();
    for (const path of paths.slice(from, to)) row.push(await job.open(path));
    return row;
  });
}
