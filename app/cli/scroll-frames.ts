import { messageOf } from '../../core/errors.ts';
import { NOISE } from '../../core/motion/frame.ts';
import { crop } from '../../core/pixels/bitmap.ts';
import { checkSize, pictureFrom, type Picture } from '../../core/pixels/raster/picture.ts';
import type { JoinedPage } from '../../core/scroll/page.ts';
import { MAX_SCROLL_PIXELS, ScrollStitcher } from '../../core/scroll/stitcher.ts';
import type { PictureRun } from './picture-run.ts';

const LOSSY = new Set<string | undefined>(['jpeg', 'webp', 'avif']);

async function join(run: PictureRun, paths: readonly string[], noise: number): Promise<JoinedPage> {
  let stitcher: ScrollStitcher | undefined;
  for (const [index, path] of paths.entries()) {
    await run.step('joining', index / paths.length);
    const picture = await run.open(path);
    try {
      checkSize(picture, MAX_SCROLL_PIXELS);
      const frame = await picture.read(0, picture.height);
      if (stitcher) stitcher.add(frame);
      else stitcher = new ScrollStitcher(frame, { noise });
    } catch (error) {
      throw new Error(`${path} cannot be joined. ${messageOf(error)}`, { cause: error });
    }
    picture.close();
  }
  return stitcher!.page();
}

/** Joins the frames of a scrolled page. `onDoubt` gets a sentence for each thing that is not certain. */
export async function joinFrames(
  run: PictureRun,
  paths: readonly string[],
  onDoubt: (doubt: string) => void,
): Promise<Picture> {
  let isLossy = false;
  // Their profiles must all be known before the first is read.
  for (const path of paths) {
    const picture = await run.open(path);
    isLossy ||= LOSSY.has(picture.format);
    picture.close();
  }
  let page = await join(run, paths, isLossy ? NOISE.compressed : NOISE.exact);
  if (!isLossy && page.joins.length > 0) {
    // Frames of a video keep its noise in any format.
    const lenient = await join(run, paths, NOISE.compressed);
    if (lenient.joins.length === 0 && page.joins.length > 1) page = lenient;
  }
  const line = page.axis === 'y' ? 'row' : 'column';
  for (const { frame, at } of page.joins) {
    onDoubt(
      `The join before ${paths[frame]} is uncertain: it was put whole at ${line} ${at}, where ${line}s may be missing or repeated.`,
    );
  }
  if (page.isPartlyCovered)
    onDoubt('Something fixed hides a part of the page in every frame. Take them in smaller steps.');
  // Each band of a wide page would take every frame to make.
  const whole = page.axis === 'x' ? page.picture() : null;
  return pictureFrom({ ...page.size, opaque: false }, (y, height) => {
    const band = { ...page.size, x: 0, y, height };
    return whole ? crop(whole, band) : page.picture(band);
  });
}
