import { forEachRow, type PlacedBitmap } from '../pixels/bitmap.ts';
import { clamp, inflate, type Point, type Rect } from '../pixels/geometry.ts';

const LIFE_SECONDS = 0.45;
const RADIUS = { from: 10, to: 26 };
const HALF_WIDTH = 2;
/** Amber, as blue, green and red: it shows on light and on dark. */
const COLOUR = [0, 170, 255];

/** The rings that spread from clicks. */
export class ClickRings {
  private rings: { readonly at: Point; readonly since: number }[] = [];

  constructor(private readonly scale: number) {}

  get areShowing(): boolean {
    return this.rings.length > 0;
  }

  start(at: Point, time: number): void {
    this.rings.push({ at, since: time });
  }

  /** Draws all that are alive at `time` into a `bgrx` picture, and gives their boxes. */
  draw(picture: PlacedBitmap, time: number): Rect[] {
    this.rings = this.rings.filter(({ since }) => time - since < LIFE_SECONDS);
    const { data } = picture.bitmap;
    const halfWidth = HALF_WIDTH * this.scale;
    return this.rings.map(({ at, since }) => {
      const age = (time - since) / LIFE_SECONDS;
      const radius = (RADIUS.from + (RADIUS.to - RADIUS.from) * Math.sqrt(age)) * this.scale;
      const box = inflate({ ...at, width: 1, height: 1 }, Math.ceil(radius + halfWidth));
      forEachRow(picture, box, (start, end, first) => {
        for (let index = start; index < end; index++) {
          const off = Math.abs(Math.hypot(first.x + index - start - at.x, first.y - at.y) - radius);
          const cover = clamp(halfWidth + 0.5 - off, 0, 1) * (1 - age ** 3);
          for (let channel = 0; cover > 0 && channel < 3; channel++) {
            const level = data[index * 4 + channel]!;
            data[index * 4 + channel] = level + (COLOUR[channel]! - level) * cover + 0.5;
          }
        }
      });
      return box;
    });
  }
}
