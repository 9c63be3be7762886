import { toRgba } from '../../core/pixels/bitmap.ts';
import { messageOf } from '../../core/errors.ts';
import { checkSize, pictureFrom, type Picture } from '../../core/pixels/raster/picture.ts';
import { MAX_SCROLL_PIXELS, ScrollStitcher } from '../../core/scroll/stitcher.ts';
import type { PictureRun } from './picture-run.ts';

/** Joins the frames of a scrolled page. `onDoubt` gets a sentence for each join that is not certain. */
export async function joinFrames(
  run: PictureRun,
  paths: readonly string[],
  onDoubt: (doubt: string) => void,
): Promise<Picture> {
  // Their profiles must all be known before the first is read.
  for (const path of paths) (await run.open(path)).close();
  let stitcher: ScrollStitcher | undefined;
  let width = 0;
  for (const [index, path] of paths.entries()) {
    await run.step('joining', index / paths.length);
    const picture = await run.open(path);
    try {
      checkSize(picture, MAX_SCROLL_PIXELS);
      const frame = toRgba(await picture.read(0, picture.height));
      if (stitcher) stitcher.add(frame);
      else stitcher = new ScrollStitcher(frame);
    } catch (error) {
      throw new Error(`${path} cannot be joined. ${messageOf(error)}`, { cause: error });
    }
    width = picture.width;
    picture.close();
  }
  const joined = stitcher!;
  for (const { frame, row } of joined.uncertainJoins) {
    onDoubt(
      `The join before ${paths[frame]} is uncertain: it was put whole at row ${row}, where rows may be missing or repeated.`,
    );
  }
  return pictureFrom({ width, height: joined.height, opaque: false }, (top, count) =>
    joined.picture(top, top + count),
  );
}
