import { keep } from '../motion/frame.ts';
import { CELL } from '../motion/grid.ts';
import { VERDICT, type FramePair } from '../motion/pair.ts';
import { bottom, centre, contains, type Rect } from '../pixels/geometry.ts';
import { candidatesOf, contendersOf, isConvincing, isViable, shiftOf, type Candidate } from './distances.ts';
import { BAR_REACH, thumbMove } from './thumb.ts';

export type Evidence = 'pixels' | 'thumb' | 'wheel';

/** How one frame follows another. A distance is positive down the page. */
export type Match =
  /** With `mayHaveMoved`, the page would look the same after the expected distance. */
  | { readonly kind: 'still'; readonly mayHaveMoved?: boolean }
  /** Where the wheel decided, the page may as well have ended a few like rows sooner. */
  | { readonly kind: 'moved'; readonly distance: number; readonly by: Evidence }
  /** It is ambiguous when several distances fit, and not when none does. */
  | { readonly kind: 'uncertain'; readonly guess?: number; readonly isAmbiguous?: boolean };

/** What the one who scrolls knows. */
export interface Clues {
  /** How far the wheel should have taken the page. */
  readonly expected?: number;
  /** The cells of the later frame that change while nothing scrolls. */
  readonly restless?: ReadonlySet<number>;
}

/** What earlier frames have shown. */
export interface Known {
  /** The part of the frame that scrolls. */
  readonly pane?: Rect;
  /** The cells in which something stood still while the page moved. */
  readonly fixed: ReadonlySet<number>;
  /** The cells of the earlier frame that changed while nothing scrolled. */
  readonly restless?: readonly number[];
  readonly hasBackdrop?: boolean;
  /** How far the last step went. */
  readonly lastDistance?: number;
  /** Rows of the page for each row that a thumb of this length moves. */
  readonly gearing?: { readonly length: number; readonly ratio: number };
}

/** With this share of its rows changed, a frame is another part of the page. */
const REPLACED_SHARE = 0.7;
/** What first moves must span this share of the frame, unless less stands still than moves. */
const MIN_PANE_SHARE = 0.2;
/** Of the frame, the most that a header or a footer is taken to cover. */
const BAR_SHARE = 0.2;

/** Between a fixed header and footer, if that is much of the frame. A scroll bar runs past both, and is left out. */
export function changedRows({ changes, grid, changed }: FramePair): Rect | null {
  const { width, height } = grid.bounds;
  const inside = [changes.came, changes.went].map((edges) =>
    keep(edges, (i) => i % width < width - Math.min(BAR_REACH, width / 4) && changed[grid.cellOf(i)] === 1),
  );
  const rows = inside
    .flatMap((edges) => (edges.length > 0 ? [edges[0]!, edges.at(-1)!] : []))
    .map((i) => Math.floor(i / width));
  const [y, end] = [Math.min(...rows), Math.max(...rows) + 2];
  return 4 * (end - y) > height ? { x: 0, y, width, height: end - y } : null;
}

/** A float that is not known yet spoils a few cells. */
const isBarelyOpposed = ({ good, bad }: Candidate): boolean => 30 * bad.length < good.length;

class Matcher {
  /** For each cell: it is fixed, restless, or above or below the pane. */
  private readonly offPage: Uint8Array;

  constructor(
    private readonly pair: FramePair,
    private readonly known: Known,
    private readonly clues: Clues,
    private readonly tall: 'width' | 'height',
  ) {
    const { grid } = pair;
    const { pane = grid.bounds, fixed } = known;
    this.offPage = new Uint8Array(grid.count).map((_, cell) => {
      const { y } = grid.around([cell]);
      return Number(
        y + CELL / 2 < pane.y || y + CELL / 2 > bottom(pane) + CELL || clues.restless?.has(cell) === true,
      );
    });
    for (const cell of fixed)
      for (const near of [-1, 0, 1, -grid.columns, grid.columns]) this.offPage[cell + near] = 1;
  }

  match(): Match {
    const { pair } = this;
    const { expected } = this.clues;
    const candidates = candidatesOf(pair, expected, {
      restless: this.clues.restless ?? new Set(),
      wereRestless: this.known.restless ?? [],
      covered: this.known.pane ? this.offPage : this.withLikelyBars(),
      hasBackdrop: this.known.hasBackdrop,
    });
    const wheeled = candidates.find(
      ({ distance }) => expected !== undefined && Math.abs(distance - expected) <= 1,
    );
    // Where the wheel's own distance fits, a longer one is a coincidence.
    const longest =
      wheeled?.bad.length === 0 && isViable(wheeled) && this.known.pane
        ? Math.abs(wheeled.distance)
        : Infinity;
    const viable = candidates.filter((each) => isViable(each) && Math.abs(each.distance) <= longest);
    const all = contendersOf(viable, wheeled);
    const contenders = all[0] && this.isAnimation(all[0]) ? [] : all;
    const [only] = contenders;
    if (
      only &&
      contenders.length === 1 &&
      (only === wheeled || (isConvincing(pair, only) && !this.isBackwards(only)))
    )
      return { kind: 'moved', distance: only.distance, by: 'pixels' };

    const thumb = this.byThumb();
    const told = contenders.filter(({ distance }) => thumb?.allows(distance));
    if (told.length === 1 && contenders.length > 1)
      return { kind: 'moved', distance: told[0]!.distance, by: 'thumb' };
    const looksStill = !only && this.looksStill() && !this.mayHaveLeft(expected ?? this.known.lastDistance);
    if (looksStill && !thumb)
      return { kind: 'still', mayHaveMoved: !!expected && this.heldOnPage(expected) === 0 };

    // In a blank overlap nothing speaks for the wheel's distance, and nothing against.
    if (
      wheeled &&
      (contenders.includes(wheeled) ||
        this.isUnopposed(wheeled) ||
        (contenders.length > 1 && isBarelyOpposed(wheeled))) &&
      (thumb?.allows(wheeled.distance) ?? true)
    )
      return { kind: 'moved', distance: wheeled.distance, by: 'wheel' };
    const target = thumb?.distance ?? expected;
    if (target === undefined) return { kind: 'uncertain' };
    const off = ({ distance }: Candidate): number => Math.abs(distance - target);
    // The end of a page only ever shortens a step.
    const likely = thumb
      ? told
      : contenders.filter(({ distance }) => distance / target > 0 && distance / target <= 1);
    const guess = likely.toSorted((a, b) => off(a) - off(b))[0]?.distance ?? Math.round(target);
    return { kind: 'uncertain', guess, isAmbiguous: contenders.length > 1 };
  }

  /** Before the pane is known, rows at the top and the bottom that show something and did not change may be a header and a footer. */
  private withLikelyBars(): Uint8Array {
    const { grid } = this.pair;
    const rows = changedRows(this.pair) ?? grid.bounds;
    const most = Math.floor(BAR_SHARE * grid.rows);
    const top = Math.min(most, Math.ceil(rows.y / CELL));
    const end = Math.max(grid.rows - most, Math.floor(bottom(rows) / CELL));
    const covered = this.offPage.slice();
    const isInk = (cell: number): boolean =>
      this.pair.isStill(cell) && grid.around([cell]).x < grid.bounds.width - BAR_REACH;
    const inked = grid.where(isInk).map((cell) => grid.rowOf(cell));
    if (inked.some((row) => row < top - 1)) covered.fill(1, 0, top * grid.columns);
    if (inked.some((row) => row > end)) covered.fill(1, end * grid.columns);
    return covered;
  }

  private isBackwards({ distance }: Candidate): boolean {
    return distance * (this.clues.expected ?? 0) < 0;
  }

  private isUnopposed({ distance, bad }: Candidate): boolean {
    const { pane = this.pair.grid.bounds } = this.known;
    return (
      Math.abs(distance) < pane.height &&
      !bad.some((cell) => this.isOnPage(cell)) &&
      this.heldOnPage(distance) === 0
    );
  }

  private isOnPage(cell: number): boolean {
    const { pane } = this.known;
    return !this.offPage[cell] && (!pane || contains(pane, centre(this.pair.grid.around([cell]))));
  }

  private heldOnPage(distance: number): number {
    const { columns } = this.pair.grid;
    // A like row seems held where the one that it would have gone to, or come from, is under something fixed.
    const steps = [Math.floor, Math.ceil].flatMap((round) =>
      [1, -1].map((sign) => round((sign * distance) / CELL) * columns),
    );
    return this.pair
      .heldAgainst(shiftOf(distance))
      .filter((cell) => this.isOnPage(cell) && !steps.some((step) => this.offPage[cell + step])).length;
  }

  /** Among like rows, all that shows of a step may be a few others that leave at one end or arrive at the other. */
  private mayHaveLeft(distance: number | undefined): boolean {
    const { pair } = this;
    const changed = pair.grid.where((cell) => pair.changed[cell] && this.isOnPage(cell));
    if (!distance || changed.length < 3 || this.heldOnPage(distance) > 0) return false;
    const { verdicts } = pair.fit(shiftOf(distance));
    return !changed.some((cell) => verdicts[cell] === VERDICT.fails);
  }

  /** A ticker or a slide show moves too, but within a page that stands still. */
  private isAnimation({ distance, good }: Candidate): boolean {
    const { grid } = this.pair;
    if (this.heldOnPage(distance) <= good.length) return false;
    if (this.known.pane) return true;
    const moved = grid.around(good);
    const swept = { ...moved, height: moved.height + Math.abs(distance) };
    return this.clues.expected === undefined && swept[this.tall] < MIN_PANE_SHARE * grid.bounds[this.tall];
  }

  /** A caret, a video or a picture that arrives leaves the lines around it as they were. */
  private looksStill(): boolean {
    const { pair } = this;
    const { grid } = pair;
    const gone = pair.countByCell(pair.changes.went);
    const excused = new Set(this.known.restless);
    const changed = grid.where((cell) => pair.changed[cell] && this.isOnPage(cell) && !excused.has(cell));
    const still = grid.where((cell) => pair.isStill(cell) && this.isOnPage(cell));
    const rowsOf = (cells: number[]): number => new Set(cells.map((cell) => grid.rowOf(cell))).size;
    // Lines that only arrive, below the last, are a feed's.
    const replaced = still.length > 0 ? changed.filter((cell) => gone[cell]! > 0) : changed;
    const isWide = 12 * replaced.length >= still.length;
    return (
      replaced.length <= 2 || !isWide || rowsOf(replaced) < REPLACED_SHARE * rowsOf([...replaced, ...still])
    );
  }

  private byThumb(): { distance: number; allows(distance: number): boolean } | null {
    const thumb = thumbMove(this.pair);
    if (!thumb || thumb.by * (this.clues.expected ?? 0) < 0) return null;
    const { gearing } = this.known;
    const isMeasured = gearing !== undefined && Math.abs(gearing.length - thumb.length) <= 2;
    // Unmeasured, the thumb is to its track as the frame is to the page.
    const ratio = isMeasured ? gearing.ratio : this.pair.after.height / thumb.length;
    const distance = thumb.by * ratio;
    const slack = 1.5 * ratio + (isMeasured ? 0.03 : 0.2) * Math.abs(distance);
    return { distance, allows: (other) => Math.abs(other - distance) <= slack };
  }
}

/** For a page that scrolls up and down. `tall` names the side of the frames that is upright on the screen. */
export const matchFrames = (
  pair: FramePair,
  known: Known,
  clues: Clues = {},
  tall: 'width' | 'height' = 'height',
): Match => new Matcher(pair, known, clues, tall).match();
