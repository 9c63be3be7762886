import { inflate, type Point, type Rect } from '../pixels/geometry.ts';
import { keep, spread, type MotionFrame } from './frame.ts';
import { CELL } from './grid.ts';
import { agrees, FramePair, VERDICT, type Changes } from './pair.ts';
import { countAt, findPatch, patchOf } from './patch.ts';
import { reversed, shiftsAlong } from './shifts.ts';

/** A part of the later frame, in whole cells. `changed` is what came into view, or changed by itself. */
export type Region =
  | { readonly kind: 'still' | 'changed'; readonly rect: Rect }
  | { readonly kind: 'moved'; readonly rect: Rect; readonly shift: Point };

export interface Motion {
  readonly pair: FramePair;
  /** The ways in which something moved, that of the largest part first. */
  readonly shifts: readonly Point[];
  /** Their rectangles may overlap, as a page's does that of a button over it. Blank parts are in none. */
  readonly regions: readonly Region[];
}

const SHIFTS_PER_AXIS = 4;
/** A shift must explain this many cells that no better one does. Any letter recurs somewhere. */
const MIN_CELLS = 6;
/** How many places that are still unexplained are looked for in the whole of the earlier frame. */
const SEARCHES = 5;
const RANKING_SAMPLES = 1000;
const HINT_WEIGHT = 1.3;
/** Where scrolling explains this share of the change, whatever else moved is left to the searches. */
const MOST = 0.7;

/** Of the edges that `came`, the share that the earlier frame has before `shift`. */
function shareExplained({ before, after, grid }: FramePair, came: Int32Array, shift: Point): number {
  const edges = spread(came, RANKING_SAMPLES);
  return (
    countAt({ frame: after, rect: grid.bounds, edges }, before, reversed(shift)).hits / (edges.length || 1)
  );
}

/** Explains what changed by one shift after another. Each is tried only on what those before it have left. */
class Layers {
  readonly found: { shift: Point; cells: number[] }[] = [];
  readonly unexplained: Set<number>;
  private open: Changes;
  /** How many of the open edges came into each cell. */
  private targets: Uint16Array | undefined;

  constructor(private readonly pair: FramePair) {
    this.unexplained = new Set(pair.grid.where((cell) => pair.changed[cell]));
    this.open = pair.changes;
  }

  adoptBestOf(shifts: readonly Point[], hints: readonly Point[] = []): void {
    const left = [...hints, ...shifts];
    for (let refusals = 0; left.length > 0 && refusals < 2;) {
      const scores = left.map(
        (shift) =>
          shareExplained(this.pair, this.open.came, shift) * (hints.includes(shift) ? HINT_WEIGHT : 1),
      );
      if (!this.adopt(left.splice(scores.indexOf(Math.max(...scores)), 1)[0]!)) refusals++;
    }
  }

  /** Looks for what `cell` shows among all that went from the earlier frame. */
  search(cell: number): void {
    const { before, after, grid } = this.pair;
    if (!this.unexplained.has(cell)) return;
    const patch = patchOf(after, inflate(grid.around([cell]), CELL));
    const found = findPatch(patch, { ...before, edges: this.open.went }, 0.7);
    this.adoptBestOf(found.slice(0, 2).map(({ shift }) => reversed(shift)));
  }

  private adopt(shift: Point): boolean {
    const { pair, unexplained, open } = this;
    const { grid, after } = pair;
    const fit = pair.fit(shift, open);
    const step = shift.y * after.width + shift.x;
    // Content goes to one place only. Words that come into view may look like others, which are accounted for.
    if (!fit.verdicts.includes(VERDICT.fits)) return false;
    const sources = pair.countByCell(open.went, step);
    const targets = (this.targets ??= pair.countByCell(open.came));
    const fits = (cell: number): boolean =>
      fit.verdicts[cell] === VERDICT.fits && 2 * sources[cell]! > targets[cell]!;
    // A letter that recurs explains a cell here and there. What really moved explains its neighbours too.
    const gained = [...unexplained].filter(
      (cell) => fits(cell) && fits(cell + 1) && fit.verdicts[cell + grid.columns] !== VERDICT.fails,
    );
    if (gained.length < MIN_CELLS) return false;
    this.found.push({
      shift,
      cells: [...unexplained].filter((cell) => agrees(fit, cell) && unexplained.delete(cell)),
    });
    this.targets = undefined;
    this.open = {
      came: keep(open.came, (i) => !agrees(fit, grid.cellOf(i))),
      went: keep(open.went, (i) => i + step < 0 || !agrees(fit, grid.cellOf(i + step))),
    };
    return true;
  }
}

/**
 * Which parts moved and by how much, which stood still, and which changed by themselves. `hints` are shifts to try
 * first, such as those of the pair before; they win where the pixels cannot tell.
 */
export function motionBetween(before: MotionFrame, after: MotionFrame, hints: readonly Point[] = []): Motion {
  const pair = new FramePair(before, after);
  const { grid } = pair;
  const layers = new Layers(pair);
  if (layers.unexplained.size >= MIN_CELLS) {
    const upright = shiftsAlong(pair, 'y', SHIFTS_PER_AXIS);
    const isScrolled = upright[0] && shareExplained(pair, pair.changes.came, upright[0]) >= MOST;
    layers.adoptBestOf([...upright, ...(isScrolled ? [] : shiftsAlong(pair, 'x', SHIFTS_PER_AXIS))], hints);
    for (const cell of spread([...layers.unexplained], SEARCHES + 1).subarray(1)) layers.search(cell);
  }
  const moved = layers.found.sort((a, b) => b.cells.length - a.cells.length);
  const rectsOf = (cells: readonly number[], reach = 2): Rect[] =>
    grid.groups(cells, reach).map((group) => grid.around(group));
  const regions = [
    ...moved.flatMap(({ shift, cells }) =>
      rectsOf(cells).map((rect): Region => ({ kind: 'moved', rect, shift })),
    ),
    ...rectsOf(grid.where((cell) => pair.isStill(cell))).map((rect): Region => ({ kind: 'still', rect })),
    ...rectsOf([...layers.unexplained], 1).map((rect): Region => ({ kind: 'changed', rect })),
  ];
  return { pair, shifts: moved.map(({ shift }) => shift), regions };
}
