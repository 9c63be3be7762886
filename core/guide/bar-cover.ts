import { bareDocument } from '../document/document.ts';
import { flatten } from '../document/flatten.ts';
import {
  compose,
  forEachRow,
  pixelWords,
  placedBounds,
  toRgba,
  type PlacedBitmap,
} from '../pixels/bitmap.ts';
import { contains, inflate, intersect, type Rect } from '../pixels/geometry.ts';

/** So much around the bar tells whether what lies under it has changed. */
const RIM = 12;

/** Takes the bar out of frames, on a desktop that cannot leave it out and has no room for it beside the area. */
export class BarCover {
  private readonly backdrop: PlacedBitmap | undefined;

  /** `bare` is a frame from before the bar came to `place`. */
  constructor(
    readonly place: Rect,
    bare: PlacedBitmap,
  ) {
    const area = intersect(inflate(place, RIM), placedBounds(bare)) ?? undefined;
    this.backdrop = area && { origin: area, bitmap: compose([bare], area) };
  }

  /** Puts back what was there before while its surroundings are as they were, and otherwise erases the bar. */
  paintOver(frame: PlacedBitmap): void {
    const { backdrop, place } = this;
    if (!backdrop) return;
    const area = placedBounds(backdrop);
    const now = { origin: area, bitmap: compose([frame], area) };
    const [old, fresh] = [pixelWords(backdrop.bitmap), pixelWords(now.bitmap)];
    const isAsItWas = old.every(
      (word, i) =>
        ((word ^ fresh[i]!) & 0xffffff) === 0 ||
        contains(place, { x: area.x + (i % area.width), y: area.y + Math.floor(i / area.width) }),
    );
    const fill = isAsItWas ? old : erased(now, place);
    const words = pixelWords(frame.bitmap);
    forEachRow(frame, place, (start, end, { x, y }) => {
      const from = (y - area.y) * area.width + x - area.x;
      words.set(fill.subarray(from, from + end - start), start);
    });
  }
}

/** In the layout that `part` has. */
function erased(part: PlacedBitmap, rect: Rect): Uint32Array {
  const annotations = [{ id: '', kind: 'erase' as const, rect }];
  const filled = flatten([part], { ...bareDocument(placedBounds(part)), annotations }, []);
  // Swapping red and blue again swaps them back.
  return pixelWords(part.bitmap.layout === 'rgba' ? filled : toRgba({ ...filled, layout: 'bgrx' }));
}
