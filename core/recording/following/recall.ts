// What a search has read lately, so that what comes back is not read again. The reader itself knows a line only by its
// exact pixels, and compression never gives the same ones twice.
import type { Luma } from '../../motion/frame.ts';
import { CELL, Grid } from '../../motion/grid.ts';
import { bottom, containsRect, right, translate, type Rect } from '../../pixels/geometry.ts';
import type { Secret } from '../../recognition/types.ts';
import { bandsOf, rowsOf } from './bands.ts';
import { touches } from './step.ts';
import type { Due } from './survey.ts';

/** Sixteen screens of 1080p. */
const MOST_BYTES = 2 ** 25;
/** A step in brightness that is ink. */
const INK = 24;
const MOST = 0.8;
/** How many pieces of a row are looked for. */
const SEEDS = 2;

/** Whole rows of a frame, and what was found in them. */
export interface ReadBand extends Luma {
  readonly secrets: readonly Secret[];
  readonly cutLines: readonly Rect[];
}

/** Rectangles are in the frame's coordinates. */
interface Reading<Found> {
  readonly bands: readonly ReadBand[];
  readonly found: readonly Found[];
  /** Those in what had been read before. */
  readonly recalled: readonly Secret[];
}

/** `down` leads from a row of the picture to the same in `band`. */
interface Place {
  readonly band: ReadBand;
  readonly down: number;
}

interface Match extends Place {
  /** How many pieces are alike there. */
  readonly count: number;
}

/** A part of a picture, and what is quick to compare in it. */
interface Piece {
  readonly plane: Luma;
  readonly rect: Rect;
  /** How many of its steps to the right are ink. */
  readonly ink: number;
  readonly darkest: number;
  readonly lightest: number;
}

function pieceOf(plane: Luma, rect: Rect): Piece {
  const { luma, width } = plane;
  let [ink, darkest, lightest] = [0, rect.y * width + rect.x, rect.y * width + rect.x];
  let [least, most] = [255, 0];
  for (let y = rect.y; y < bottom(rect); y++)
    for (let i = y * width + rect.x, end = i + rect.width, last = luma[i]!; i < end; last = luma[i++]!) {
      const level = luma[i]!;
      ink += (INK - Math.abs(level - last)) >>> 31;
      if (level < least) least = luma[(darkest = i)]!;
      if (level > most) most = luma[(lightest = i)]!;
    }
  return { plane, rect, ink, darkest, lightest };
}

const contrastOf = ({ plane: { luma }, darkest, lightest }: Piece): number =>
  luma[lightest]! - luma[darkest]!;

export class Recall {
  /** The one that served last comes first. */
  private bands: ReadBand[] = [];

  constructor(private readonly noise: number) {}

  /** Has `read` find the secrets in those of the `unread` cells that are not known. */
  async read<Found extends Secret>(
    { luma, frame, unread }: Pick<Due, 'luma' | 'frame' | 'unread'>,
    read: (band: Luma) => Promise<readonly Found[]>,
    cutLines: readonly Rect[] = [],
  ): Promise<Reading<Found>> {
    const plane = { ...luma, luma: luma.luma.slice() };
    const { fresh, recalled } = this.restore(plane, bandsOf(unread, frame));
    const [bands, found]: [ReadBand[], Found[]] = [[], []];
    for (const rows of bandsOf(
      fresh.map((isFresh, cell) => isFresh & unread[cell]!),
      frame,
    )) {
      const band = rowsOf(plane, rows);
      const secrets = await read(band);
      bands.push({ ...band, secrets, cutLines: cutLines.map((rect) => translate(rect, 0, -rows.y)) });
      found.push(...secrets.map((secret) => ({ ...secret, box: translate(secret.box, 0, rows.y) })));
    }
    let bytes = 0;
    this.bands = [...bands, ...this.bands].filter((band) => (bytes += band.luma.length) <= MOST_BYTES);
    return { bands, found, recalled };
  }

  /** Every place, in the same columns, that looks as most of `rect` does. The pointer may hide some of it. */
  matchesOf(plane: Luma, rect: Rect, bands: readonly ReadBand[] = this.bands): Match[] {
    const pieces: Piece[] = [];
    for (let x = rect.x; x < right(rect); x += CELL)
      pieces.push(pieceOf(plane, { ...rect, x, width: Math.min(CELL, right(rect) - x) }));
    const inked = pieces.filter(({ ink }) => ink > 0);
    return this.matchesOfRow(inked, bands).filter(({ count }) => count >= MOST * inked.length);
  }

  /** The places at which one of the richest of `pieces` shows, with how many of them all do. The best comes first. */
  private matchesOfRow(pieces: readonly Piece[], bands: readonly ReadBand[]): Match[] {
    const seeds = pieces.toSorted((a, b) => b.ink - a.ink).slice(0, SEEDS);
    const matches: Match[] = [];
    for (const band of bands)
      for (const [number, seed] of seeds.entries()) {
        const [{ rect, darkest, lightest }, half] = [seed, contrastOf(seed) / 2];
        for (let down = -rect.y; bottom(rect) + down <= band.height; down++) {
          if (band.luma[lightest + down * band.width]! - band.luma[darkest + down * band.width]! <= half)
            continue;
          const isThere = (piece: Piece): boolean => this.isAlike(piece, { band, down });
          if (isThere(seed) && !seeds.slice(0, number).some(isThere))
            matches.push({ band, down, count: pieces.filter(isThere).length });
        }
      }
    return matches.sort((a, b) => b.count - a.count);
  }

  /** Compression errs from pixel to pixel, and ink that differs does so for its neighbours too. */
  private isAlike(piece: Piece, { band, down }: Place): boolean {
    const [{ luma, width }, { rect }] = [piece.plane, piece];
    if (rect.y + down < 0 || bottom(rect) + down > band.height) return false;
    const [theirs, step, limit] = [
      band.luma,
      down * width,
      this.noise && 0.6 * this.noise + contrastOf(piece) / 6,
    ];
    const error = (i: number): number => luma[i]! - theirs[i + step]!;
    const along = (i: number): number => (error(i - 1) || 0) + 2 * error(i) + (error(i + 1) || 0);
    for (let y = rect.y; y < bottom(rect); y++)
      for (let i = y * width + rect.x, end = i + rect.width; i < end; i++) {
        if (Math.abs(luma[i]! - theirs[i + step]!) <= limit) continue;
        const [above, below] = [y > rect.y ? i - width : i, y + 1 < bottom(rect) ? i + width : i];
        if (Math.abs(along(above) + 2 * along(i) + along(below)) > 16 * limit) return false;
      }
    return true;
  }

  /**
   * Within `areas`, gives what is known the pixels that it had, so that the reader passes over the lines around something
   * new. `fresh` is a mask of the other cells that show anything.
   */
  private restore(plane: Luma, areas: readonly Rect[]): { fresh: Uint8Array; recalled: Secret[] } {
    const grid = new Grid(plane);
    const isInRow = (row: number): boolean =>
      areas.some((area) => area.y < (row + 1) * CELL && row * CELL < bottom(area));
    let left = grid.where((cell) => isInRow(grid.rowOf(cell)));
    const cells = new Array<Piece>(grid.count);
    for (const cell of left) cells[cell] = pieceOf(plane, grid.around([cell]));
    const inked = left.filter((cell) => cells[cell]!.ink > 0);
    const alikeOf = (some: readonly number[], match: Match): number[] =>
      some.filter((cell) => this.isAlike(cells[cell]!, match));

    const found: Match[] = [];
    const isHeld = new Uint8Array(grid.count);
    const rows = Array.from({ length: grid.rows }, (): number[] => []);
    for (const cell of inked) rows[grid.rowOf(cell)]!.push(cell);
    for (const row of rows) {
      const open = row.filter((cell) => !isHeld[cell]);
      if (2 * open.length <= row.length) continue;
      const [best] = this.matchesOfRow(
        row.map((cell) => cells[cell]!),
        this.bands,
      );
      if (!best || 2 * best.count <= row.length) continue;
      const held = alikeOf(inked, best);
      for (const cell of held) isHeld[cell] = 1;
      found.push({ ...best, count: held.length });
    }

    const recalled: Secret[] = [];
    for (const match of found.sort((a, b) => b.count - a.count)) {
      const isTaken = new Uint8Array(grid.count);
      // The blank cells too, since the reader counts what lies around a line.
      for (const cell of alikeOf(left, match)) {
        copyRows(match, cells[cell]!);
        isTaken[cell] = 1;
      }
      left = left.filter((cell) => !isTaken[cell]);
      for (const { kind, box } of match.band.secrets) {
        const place = translate(box, 0, -match.down);
        if (
          containsRect(grid.bounds, place) &&
          touches(isTaken, grid, place) &&
          this.matchesOf(plane, place, [match.band]).length > 0
        )
          recalled.push({ kind, box: place });
      }
    }
    this.bands = [...new Set([...found.map(({ band }) => band), ...this.bands])];
    const fresh = new Uint8Array(grid.count);
    for (const cell of left) fresh[cell] = Number(contrastOf(cells[cell]!) > this.noise);
    return { fresh, recalled };
  }
}

function copyRows({ band, down }: Place, { rect, plane: { luma, width } }: Piece): void {
  for (let y = rect.y; y < bottom(rect); y++)
    for (let i = y * width + rect.x, end = y * width + right(rect); i < end; i++)
      luma[i] = band.luma[i + down * width]!;
}
