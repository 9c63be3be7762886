import { createBitmap, pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { cellsOf, type Band, type Cells } from './cells.ts';
import { matchFrames, type Match } from './match.ts';
import { thumbColumns } from './scroll-bar.ts';

/** A gibibyte: 200,000 rows of a page 1,300 pixels wide. */
export const MAX_SCROLL_PIXELS = 2 ** 28;

export interface UncertainJoin {
  /** Counted from 0, in the order added. */
  readonly frame: number;
  /** The row of the result at which that frame starts. */
  readonly row: number;
}

/** Rows of the result that came from one frame. */
export interface Slice extends Band {
  /** The row of the result that the frame's top lay on. */
  readonly shift: number;
}

interface Row {
  readonly pixels: Uint8Array;
  /** Which row of its frame it was. */
  readonly y: number;
}

interface Frame {
  readonly bitmap: Bitmap;
  readonly cells: Cells;
}

/** Joins frames of one size, taken while a page scrolls either way, into one picture of the page. */
export class ScrollStitcher {
  private rows: Row[];
  /** The row of the result that the first frame's top lies on, as far as that frame scrolls. */
  firstAt = 0;
  private last: Frame;
  /** The row of the result that the last frame's top lies on. */
  private position = 0;
  private frameCount = 1;
  /** The widest band that has been seen to scroll. */
  moving: Band | null = null;
  private readonly thumb = new Map<number, number>();
  private joins: UncertainJoin[] = [];

  constructor(readonly first: Bitmap) {
    this.last = { bitmap: first, cells: cellsOf(first) };
    this.rows = rowsOf(first, 0, first.height);
  }

  get height(): number {
    return this.rows.length;
  }

  /** Whether one more frame could take the result past its limit. */
  get isFull(): boolean {
    const { width, height } = this.last.bitmap;
    return (this.rows.length + height) * width > MAX_SCROLL_PIXELS;
  }

  get uncertainJoins(): readonly UncertainJoin[] {
    return this.joins;
  }

  get slices(): Slice[] {
    const slices: { -readonly [Key in keyof Slice]: number }[] = [];
    for (const [row, { y }] of this.rows.entries()) {
      const last = slices.at(-1);
      if (last?.shift === row - y) last.bottom++;
      else slices.push({ top: row, bottom: row + 1, shift: row - y });
    }
    return slices;
  }

  /**
   * A frame that cannot be placed is not guessed at: it is put whole below the rest, and the join is noted.
   * With `onlyIfCertain` it is left out instead, for a caller that can take another.
   */
  add(bitmap: Bitmap, { onlyIfCertain = false } = {}): Match {
    this.checkFits(bitmap);
    const frame = { bitmap, cells: cellsOf(bitmap) };
    const match = matchFrames(this.last.cells, frame.cells);
    if (match.kind === 'uncertain' && onlyIfCertain) return match;
    if (match.kind === 'moved') this.join(bitmap, match);
    if (match.kind === 'uncertain') this.append(bitmap, match.band);
    // A frame that seems still may have crept; measuring from the older one loses nothing.
    if (match.kind !== 'still') this.last = frame;
    this.frameCount++;
    return match;
  }

  /** Rows `top` to `bottom - 1` of the result so far, with the scroll bar's thumb painted out. */
  picture(top = 0, bottom = this.rows.length): Bitmap {
    const { width, height, layout } = this.last.bitmap;
    const result = createBitmap({ width, height: bottom - top }, layout);
    const words = pixelWords(result);
    const band = this.moving ?? { top: 0, bottom: height };
    for (let y = top; y < bottom; y++) {
      result.data.set(this.rows[y]!.pixels, (y - top) * width * 4);
      if (y < band.top || y >= this.rows.length - (height - band.bottom)) continue;
      for (const [x, word] of this.thumb) words[(y - top) * width + x] = word;
    }
    return result;
  }

  private checkFits({ width, height, layout }: Bitmap): void {
    const { bitmap } = this.last;
    if (width !== bitmap.width || height !== bitmap.height || layout !== bitmap.layout) {
      throw new Error(
        `It is ${width}x${height}, and the frames before it are ${bitmap.width}x${bitmap.height}.`,
      );
    }
    if (this.isFull)
      throw new Error(`The joined picture would pass the limit of ${MAX_SCROLL_PIXELS} pixels.`);
  }

  /** Cutting within the overlap drops the old frame's footer and the new one's header, wherever they end. */
  private join(bitmap: Bitmap, { offset, seam, band }: Extract<Match, { kind: 'moved' }>): void {
    this.position += offset;
    const cut = this.position + seam;
    if (this.position < 0) {
      this.rows = rowsOf(bitmap, 0, seam).concat(this.rows.slice(cut));
      this.joins = this.joins.map((join) => ({ ...join, row: join.row - this.position }));
      this.firstAt -= this.position;
      this.position = 0;
    } else if (this.position + bitmap.height > this.rows.length) {
      this.replaceFrom(cut, rowsOf(bitmap, seam, bitmap.height));
    }
    const { top, bottom } = this.moving ?? band;
    this.moving = { top: Math.min(top, band.top), bottom: Math.max(bottom, band.bottom) };
    for (const [x, word] of thumbColumns(this.last.bitmap, bitmap, offset, band)) {
      if (!this.thumb.has(x)) this.thumb.set(x, word);
    }
  }

  private append(bitmap: Bitmap, changed: Band): void {
    const known = this.moving ?? (changed.top < changed.bottom ? changed : { top: 0, bottom: bitmap.height });
    const row = this.rows.length - (bitmap.height - known.bottom);
    this.replaceFrom(row, rowsOf(bitmap, known.top, bitmap.height));
    this.position = row - known.top;
    this.joins.push({ frame: this.frameCount, row });
  }

  private replaceFrom(row: number, rows: readonly Row[]): void {
    this.rows.length = row;
    for (const added of rows) this.rows.push(added);
  }
}

/** Copies, so that the result holds on to no frame. */
function rowsOf({ width, data }: Bitmap, top: number, bottom: number): Row[] {
  const stride = width * 4;
  return Array.from({ length: bottom - top }, (_, row) => {
    const y = top + row;
    return { y, pixels: Uint8Array.prototype.slice.call(data, y * stride, (y + 1) * stride) };
  });
}
