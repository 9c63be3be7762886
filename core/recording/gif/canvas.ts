import { bottom, right, type Rect, type Size } from '../../pixels/geometry.ts';
import { bitsFor, header, type GifImage } from './blocks.ts';
import { ChangeTracker, squaredDistance } from './changes.ts';
import { ColourTable, fewColoursOf, MAX_COLOURS, tableOf } from './colours.ts';
import { compress, KEEP, OR_KEEP } from './lzw.ts';

/** A table serves while the mean squared error stays below this, or near what a new one last achieved. */
const GOOD_ERROR = 12;
const WORSE_BY = 1.5;
/** Opaque pixels can only win where at least this share of the box has changed. */
const BUSY_SHARE = 0.02;

/**
 * What a viewer of the GIF sees, and the images that bring it up to date. Nothing is dithered, and a pixel that
 * has not changed is never given another colour, so nothing shimmers.
 */
export class GifCanvas {
  private readonly tracker: ChangeTracker;
  private readonly shown: Int32Array;
  private fitted: ColourTable;
  private fittedError = 0;
  private isExact = true;

  constructor(
    private readonly size: Size,
    noise: number,
    private readonly shared: ColourTable,
  ) {
    this.tracker = new ChangeTracker(size, noise);
    this.shown = new Int32Array(size.width * size.height);
    this.fitted = shared;
  }

  /** The start of the file. The index after the last colour is the transparent one. */
  header(): Uint8Array {
    return header(this.size, [...this.shared.colours, 0].slice(0, MAX_COLOURS));
  }

  /** Null when the viewer sees this already. */
  update(frame: Int32Array): GifImage | null {
    const { tracker, shared } = this;
    const isSimple = fewColoursOf(frame) !== null;
    // Pixels that an earlier, richer scene left near their colour get it exactly now.
    if (isSimple && !this.isExact) tracker.known.set(this.shown);
    const change = tracker.advance(frame);
    this.isExact = isSimple;
    if (!change) return null;
    if (!isSimple) return this.paint(change.place, this.tableNear(change.colours), change.colours.length);
    const needed = fewColoursOf(change.colours)!;
    return this.paint(
      change.place,
      shared.holds(needed) ? shared : new ColourTable(needed),
      change.colours.length,
    );
  }

  private tableNear(colours: Int32Array): ColourTable {
    const bearable = Math.max(GOOD_ERROR, this.fittedError * WORSE_BY);
    const serving = [this.shared, this.fitted].find((table) => table.errorFor(colours) <= bearable);
    if (serving) return serving;
    this.fitted = tableOf(colours);
    this.fittedError = this.fitted.errorFor(colours);
    return this.shared.errorFor(colours) <= this.fittedError * WORSE_BY ? this.shared : this.fitted;
  }

  private paint(place: Rect, table: ColourTable, changes: number): GifImage | null {
    const { shown } = this;
    const { known, changed } = this.tracker;
    const { colours, nearest } = table;
    const pixels = new Uint16Array(place.width * place.height);
    const needed = new Uint8Array(MAX_COLOURS);
    for (let y = place.y, to = 0; y < bottom(place); y++) {
      const row = y * this.size.width;
      for (let at = row + place.x, end = row + right(place); at < end; at++, to++) {
        const old = shown[at]!;
        const index = nearest(changed[at] ? known[at]! : old);
        const colour = colours[index]!;
        if (colour === old) pixels[to] = OR_KEEP + index;
        else if (
          !changed[at] ||
          (old !== 0 && squaredDistance(old, known[at]!) <= squaredDistance(colour, known[at]!))
        )
          pixels[to] = KEEP;
        else {
          pixels[to] = index;
          needed[index] = 1;
          shown[at] = colour;
        }
      }
    }
    if (!needed.includes(1)) return null;

    const ownColours = table === this.shared ? null : colours;
    const images = [...spellings(pixels, needed, colours.length, changes / pixels.length >= BUSY_SHARE)].map(
      ({ symbols, transparent, codeBits }) => ({
        place,
        transparent,
        codeBits,
        // A transparent index must lie inside the table.
        colours: ownColours && transparent === ownColours.length ? [...ownColours, 0] : ownColours,
        codes: compress(symbols, codeBits, transparent),
      }),
    );
    return images.reduce((best, image) => (image.codes.length < best.codes.length ? image : best));
  }
}

interface Spelling {
  readonly symbols: Uint16Array;
  readonly transparent: number;
  readonly codeBits: number;
}

/** The ways to write a box that are worth trying: with transparency wherever it helps, and with as little as can be. */
function* spellings(
  pixels: Uint16Array,
  needed: Uint8Array,
  size: number,
  isBusy: boolean,
): Generator<Spelling> {
  const mustKeep = pixels.includes(KEEP);
  const mayKeep = mustKeep || pixels.some((pixel) => pixel >= OR_KEEP);
  // Any index that no changed pixel needs can stand for transparency. The highest is the rarest.
  const spare = size < MAX_COLOURS ? size : needed.lastIndexOf(0);
  const transparent = mayKeep ? spare : -1;
  const codeBits = Math.max(2, bitsFor(Math.max(size, transparent + 1)));
  if (transparent >= 0) {
    const symbols = pixels.slice();
    for (let at = 0; at < symbols.length; at++) if (symbols[at] === OR_KEEP + spare) symbols[at] = KEEP;
    yield { symbols, transparent, codeBits };
    if (!isBusy) return;
  }
  const keeping = mustKeep ? spare : -1;
  const symbols = pixels.slice();
  for (let at = 0; at < symbols.length; at++) {
    const pixel = symbols[at]!;
    if (pixel >= OR_KEEP) symbols[at] = pixel === OR_KEEP + keeping ? KEEP : pixel & 255;
  }
  yield { symbols, transparent: keeping, codeBits };
}
