// What the pixels around a click show besides words.
import { elementsAt } from '../../elements/elements.ts';
import { contrast } from '../../elements/plane.ts';
import { pixelWords, placedBounds, type PlacedBitmap } from '../../pixels/bitmap.ts';
import {
  bottom,
  centre,
  clamp,
  clampPoint,
  containsRect,
  distance,
  inflate,
  intersect,
  right,
  translate,
  union,
  type Point,
  type Rect,
} from '../../pixels/geometry.ts';
import { commonest } from '../../recognition/image.ts';

const COLOUR = 0xffffff;
/** Contrasts. */
const EDGE = 4;
const INK = 24;
/** In pixels at 100%. */
const LARGEST_SIGN = 64;
const GAP_IN_SIGN = 4;
const SHORTEST_WALL = 18;

export const gapTo = (point: Point, box: Rect): number => distance(point, clampPoint(point, box));

export const spotAt = ({ x, y }: Point): Rect => ({ x, y, width: 1, height: 1 });

/** Without its grey. */
export const hueOf = (colour: number): number =>
  colour - 0x010101 * Math.min(colour & 255, (colour >> 8) & 255, colour >> 16);

/** A step's picture, in the coordinates of the screen. */
export class View {
  readonly bounds: Rect;
  private readonly pixels: Int32Array;

  constructor(
    private readonly picture: PlacedBitmap,
    readonly scale: number,
  ) {
    this.bounds = placedBounds(picture);
    const { buffer, byteOffset, length } = pixelWords(picture.bitmap);
    this.pixels = new Int32Array(buffer, byteOffset, length);
  }

  /** The whole pixels of a length that is given at 100%. */
  px(length: number): number {
    return Math.round(length * this.scale);
  }

  /** The smallest first. */
  elementsAt(point: Point): Rect[] {
    const { x, y } = this.bounds;
    return elementsAt(this.picture.bitmap, translate(point, -x, -y)).map(({ bounds }) =>
      translate(bounds, x, y),
    );
  }

  groundOf(area: Rect): number {
    return commonest(this.coloursIn(area, Math.ceil(Math.sqrt(area.width * area.height) / 24)));
  }

  /** The colour of the letters in `box`: the mean of the pixels that are farthest from the ground. */
  inkOf(box: Rect): number {
    const ground = this.groundOf(inflate(box, 2));
    const colours = this.coloursIn(box, 1).sort((a, b) => contrast(b, ground) - contrast(a, ground));
    const core = colours.slice(0, Math.ceil(colours.length / 10));
    const mean = (shift: number): number =>
      (core.reduce((sum, colour) => sum + ((colour >> shift) & 255), 0) / core.length) << shift;
    return mean(0) | mean(8) | mean(16);
  }

  /** How far the letters in `box` stand out, up to 255. */
  strengthOf(box: Rect): number {
    return contrast(this.inkOf(box), this.groundOf(inflate(box, 2)));
  }

  /** How many pixels of `area` differ much from the one before them in the row or the column. */
  detailIn(area: Rect): number {
    const { width } = this.bounds;
    const { pixels } = this;
    const part = intersect(translate(area, -this.bounds.x, -this.bounds.y), { ...this.bounds, x: 0, y: 0 });
    const differs = (a: number, b: number): boolean => a !== b && contrast(a & COLOUR, b & COLOUR) > INK;
    let count = 0;
    for (let y = part?.y ?? 0; part && y < bottom(part); y++)
      for (let x = part.x, at = y * width + x; x < part.x + part.width; x++, at++)
        if (
          (x > 0 && differs(pixels[at]!, pixels[at - 1]!)) ||
          (y > 0 && differs(pixels[at]!, pixels[at - width]!))
        )
          count++;
    return count;
  }

  /** Whether a line runs round `box`, and not only a change of colour as round a row under the pointer. */
  isOutlined(box: Rect): boolean {
    const { y } = centre(box);
    const isLine = (edge: number, inward: number): boolean => {
      const [outside, inside] = [
        this.colour(edge - 3 * inward, y),
        this.colour(edge + this.px(4) * inward, y),
      ];
      return [-1, 0, 1].some((depth) => {
        const colour = this.colour(edge + depth * inward, y);
        const [a, b] = [contrast(colour, outside), contrast(colour, inside)];
        return Math.min(a, b) > EDGE && Math.max(a, b) > contrast(outside, inside) + EDGE;
      });
    };
    return isLine(box.x, 1) || isLine(right(box) - 1, -1);
  }

  /** A bar at the start of the line in `box` that is taller than its letters and stands out more than they do. */
  caretBefore(box: Rect): Rect | undefined {
    const rest = { ...box, x: box.x + box.height, width: box.width - box.height };
    if (rest.width < box.height) return undefined;
    const [ground, strength] = [this.groundOf(inflate(box, 2)), this.strengthOf(rest)];
    const column = (x: number): Rect => ({ x, y: centre(box).y - this.px(6), width: 1, height: this.px(12) });
    const isBar = (x: number): boolean =>
      this.coloursIn(column(x), 1).every((colour) => contrast(colour, ground) > strength + INK);
    const x = Array.from({ length: box.height }, (_, at) => box.x - 1 + at).findLast(isBar);
    return x === undefined ? undefined : column(x);
  }

  /** Whether the left end of `box` is a half circle. */
  isRound({ x, y, height }: Rect): boolean {
    const isOutside = (dx: number, dy: number): boolean =>
      contrast(this.colour(x + dx, y + dy), this.colour(x - 2, y - 2)) <= EDGE;
    const depths = Array.from({ length: Math.ceil(0.12 * height) }, (_, depth) => depth);
    return (
      depths.every((depth) => isOutside(depth, depth)) &&
      !depths.every((depth) => isOutside(depth, height >> 1))
    );
  }

  /** Whether the upper and lower edges of `box` go on to its left, as those of a table's cell do. */
  isCell(box: Rect): boolean {
    const goesOn = (y: number): boolean =>
      [4, 9, 14].every((gap) => {
        const x = box.x - this.px(gap);
        return [-1, 0, 1].some((dy) => contrast(this.colour(x, y + dy - 1), this.colour(x, y + dy)) > EDGE);
      });
    return goesOn(box.y) && goesOn(bottom(box));
  }

  /** Whether the side of some control or panel stands between two things in the row at `y`. An icon is too short. */
  isWalled(a: Rect, b: Rect, y: number): boolean {
    const [from, to] = [Math.min(right(a), right(b)) + this.px(3), Math.max(a.x, b.x) - this.px(3)];
    const isEdge = (x: number, at: number): boolean =>
      contrast(this.colour(x - 1, at), this.colour(x, at)) > EDGE;
    for (let x = from; x <= to; x++) {
      let [top, end] = [y, y];
      while (isEdge(x, top) && y - top <= this.px(SHORTEST_WALL)) top--;
      while (isEdge(x, end) && end - y <= this.px(SHORTEST_WALL)) end++;
      if (end - top > this.px(SHORTEST_WALL)) return true;
    }
    return false;
  }

  /** The icon, tick box or switch at `point` or just beside it: ink in `room` that is not one of the `words`. */
  signAt(point: Point, room: Rect, words: readonly Rect[]): Rect | undefined {
    const area = intersect(inflate(spotAt(point), this.px(LARGEST_SIGN)), room);
    if (!area) return undefined;
    const gap = this.px(GAP_IN_SIGN);
    const parts = this.blotsIn(area, words).filter((part) => containsRect(inflate(area, -1), part));
    let [sign] = parts
      .filter(
        (part) => gapTo(point, part) <= 2 * gap && Math.max(part.width, part.height) <= this.px(LARGEST_SIGN),
      )
      .sort((a, b) => gapTo(point, a) - gapTo(point, b));
    for (let grown = true; sign && grown;) {
      const known: Rect = sign;
      const more = parts.find(
        (part) =>
          intersect(inflate(known, gap - 1), part) &&
          !containsRect(known, part) &&
          isCompact(union([known, part])),
      );
      if ((grown = !!more)) sign = union([known, more]);
    }
    return sign && Math.min(sign.width, sign.height) >= this.px(3) ? sign : undefined;
  }

  private blotsIn(area: Rect, words: readonly Rect[]): Rect[] {
    const { width, height } = area;
    const ground = this.groundOf(area);
    const ink = Uint8Array.from(this.coloursIn(area, 1), (colour) => Number(contrast(colour, ground) > INK));
    for (const word of words.flatMap((box) => intersect(inflate(box, 1), area) ?? []))
      for (let y = word.y - area.y; y < bottom(word) - area.y; y++)
        ink.fill(0, y * width + word.x - area.x, y * width + right(word) - area.x);
    const blots: Rect[] = [];
    for (let start = ink.indexOf(1); start >= 0; start = ink.indexOf(1, start)) {
      let [left, top, last, lowest] = [width, height, 0, 0];
      ink[start] = 0;
      for (const open = [start]; open.length > 0;) {
        const at = open.pop()!;
        const [x, y] = [at % width, Math.floor(at / width)];
        [left, top, last, lowest] = [
          Math.min(left, x),
          Math.min(top, y),
          Math.max(last, x),
          Math.max(lowest, y),
        ];
        for (let row = Math.max(0, y - 1); row <= Math.min(height - 1, y + 1); row++)
          for (
            let next = row * width + Math.max(0, x - 1);
            next <= row * width + Math.min(width - 1, x + 1);
            next++
          )
            if (ink[next]) ink[open[open.push(next) - 1]!] = 0;
      }
      blots.push({ x: area.x + left, y: area.y + top, width: last - left + 1, height: lowest - top + 1 });
    }
    return blots;
  }

  private coloursIn(area: Rect, stride: number): number[] {
    const colours: number[] = [];
    for (let y = area.y; y < bottom(area); y += stride)
      for (let x = area.x; x < right(area); x += stride) colours.push(this.colour(x, y));
    return colours;
  }

  private colour(x: number, y: number): number {
    const { bounds } = this;
    const [column, row] = [
      clamp(x - bounds.x, 0, bounds.width - 1),
      clamp(y - bounds.y, 0, bounds.height - 1),
    ];
    return this.pixels[row * bounds.width + column]! & COLOUR;
  }
}

const isCompact = ({ width, height }: Rect): boolean => height < 1.6 * width + 8 && width < 2.6 * height + 8;
