import { toRgba } from '../bitmap.ts';
import { onWhite } from '../on-white.ts';
import { intersect, translate, type Point } from '../geometry.ts';
import { cropPicture } from './adjust.ts';
import { OPAQUE } from './colour.ts';
import { pictureFrom, rowOf, type Picture } from './picture.ts';
import { RASTER_OPERATIONS, type RasterOperation } from './operations.ts';

export interface BlitOptions {
  /** Where the source's top left pixel goes. It may lie outside the destination. */
  readonly at: Point;
  readonly rop: RasterOperation;
  /** An RGBA word. */
  readonly brush: number;
}

/** BitBlt knows no alpha: where the two overlap, both lie on white and the result is opaque. */
export function blit(destination: Picture, source: Picture, { at, rop, brush }: BlitOptions): Picture {
  const operate = RASTER_OPERATIONS[rop];
  const covered = { ...at, width: source.width, height: source.height };
  return pictureFrom(destination, async (top, count) => {
    const band = await destination.read(top, count);
    const part = intersect(covered, { x: 0, y: top, width: band.width, height: count });
    if (!part) return band;
    const result = { ...band, layout: 'rgba' as const, data: new Uint8Array(toRgba(band).data) };
    const patch = await cropPicture(source, translate(part, -at.x, -at.y)).read(0, part.height);
    for (let y = 0; y < part.height; y++) {
      const from = rowOf(patch, y);
      const to = rowOf(result, part.y - top + y).subarray(part.x);
      for (let x = 0; x < from.length; x++)
        to[x] = OPAQUE | operate(onWhite(to[x]!), onWhite(from[x]!), brush);
    }
    return result;
  });
}
