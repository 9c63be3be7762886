import { grid } from '../../core/pixels/raster/grid.ts';
import type { Picture, PictureFacts } from '../../core/pixels/raster/picture.ts';
import type { OpenPicture } from '../files/open.ts';
import { Garbage } from './garbage.ts';
import type { PictureRun } from './picture-run.ts';

/** Measures every tile first, so that a missing or foreign file is found before anything is written. */
export async function openGrid(run: PictureRun, paths: readonly string[], columns: number): Promise<Picture> {
  const tiles: PictureFacts[] = [];
  for (const path of paths) {
    const { width, height, opaque, density, close } = await run.open(path);
    close();
    tiles.push({ width, height, opaque, density });
    await run.step('measuring', tiles.length / paths.length);
  }

  const row: OpenPicture[] = [];
  const garbage = new Garbage();
  return grid(tiles, columns, async (from, to) => {
    await garbage.drop(closeAll(row));
    for (const path of paths.slice(from, to)) row.push(await run.open(path));
    return row;
  });
}

/** Empties `row`, and returns how many pixels it held. */
function closeAll(row: OpenPicture[]): number {
  for (const picture of row) picture.close();
  return row.splice(0).reduce((sum, { width, height }) => sum + width * height, 0);
}
