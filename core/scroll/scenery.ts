// What all the steps together say about the frame: where the page scrolls, and what stays in front of it or beside it.
import { CELL, type Grid } from '../motion/grid.ts';
import { bottom, centre, contains, inflate, intersect, right, union, type Rect } from '../pixels/geometry.ts';
import { COLUMN, type Step } from './step.ts';
import type { View } from './views.ts';

/** Something fixed, and the first and last of the views in which it was seen to be so. */
export interface Fixture {
  readonly rect: Rect;
  readonly first: number;
  readonly last: number;
}

export interface Scenery {
  /** The part of the frame that scrolls. A fixed header and footer lie outside it. */
  readonly pane: Rect;
  /** Columns that do not scroll, a scroll bar's among them. */
  readonly sideBars: readonly Fixture[];
  /** What lies over the page, such as a button. */
  readonly floats: readonly Fixture[];
  readonly hasBackdrop: boolean;
}

/** What stands still beside the page is a side bar from this share of its height on. */
const SIDE_BAR_SHARE = 0.25;
/** Around a float, for its shadow. */
export const SHADOW = 24;

const quantile = (values: number[], share: number): number =>
  values.sort((a, b) => a - b)[Math.round(share * (values.length - 1))]!;

/** Joins those that touch. */
export function merged<T extends { readonly rect: Rect }>(items: readonly T[], join: (a: T, b: T) => T): T[] {
  const all: T[] = [];
  for (let item of items) {
    for (let index; (index = all.findIndex(({ rect }) => intersect(rect, item.rect))) >= 0;)
      item = join(all.splice(index, 1)[0]!, item);
    all.push(item);
  }
  return all;
}

const joinFixtures = (a: Fixture, b: Fixture): Fixture => ({
  rect: union([a.rect, b.rect]),
  first: Math.min(a.first, b.first),
  last: Math.max(a.last, b.last),
});

/** The runs of indices at which `test` holds, each as its start and its end. */
export function runsOf(length: number, test: (index: number) => boolean): [number, number][] {
  const runs: [number, number][] = [];
  for (let index = 0; index < length; index++) {
    if (!test(index)) continue;
    const last = runs.at(-1);
    if (last?.[1] === index) last[1]++;
    else runs.push([index, index + 1]);
  }
  return runs;
}

export const longestOf = (runs: readonly [number, number][]): [number, number] | undefined =>
  runs.toSorted((a, b) => b[1] - b[0] - (a[1] - a[0]))[0];

function paneOf(grid: Grid, steps: readonly Step[]): Rect | null {
  const bands = steps.flatMap(({ band }) => band ?? []);
  if (bands.length === 0) return null;
  // Blank rows make a band too narrow, and a header that sticks only later makes the first too wide.
  const y = quantile(
    bands.map(({ top }) => top),
    0.25,
  );
  const end = quantile(
    bands.map((band) => band.bottom),
    0.75,
  );
  const moved = steps.filter(({ columns }) => columns.includes(COLUMN.moved));
  // Rows that are all alike do not show how wide they are.
  if (moved.length === 0) return { ...grid.bounds, y, height: end - y };
  const x = Math.min(...moved.map(({ columns }) => columns.indexOf(COLUMN.moved)));
  const last = Math.max(...moved.map(({ columns }) => columns.lastIndexOf(COLUMN.moved)));
  return { x, y, width: last + 1 - x, height: end - y };
}

function sideBarsIn(grid: Grid, pane: Rect, { columns, held, thumb, band }: Step): Rect[] {
  const { width, height } = grid.bounds;
  // In cells. Entries lie further apart on a screen with more pixels.
  const entryGap = Math.max(4, Math.round(grid.rows / 8));
  return runsOf(band ? width : 0, (x) => columns[x] !== COLUMN.moved).flatMap(([x, end]) => {
    const run = { x, y: 0, width: end - x, height };
    const inside = held.filter((cell) =>
      contains({ ...run, y: pane.y + CELL, height: pane.height - 2 * CELL }, centre(grid.around([cell]))),
    );
    // Where the page runs on behind it, what peeps out above and below changes.
    const isOverPage =
      x > pane.x &&
      end < right(pane) &&
      columns.subarray(x, end).filter((state) => state === COLUMN.changed).length > run.width / 2;
    const isTall =
      !isOverPage &&
      run.width >= 2 * CELL &&
      grid
        .groups(inside, entryGap)
        .some((group) => grid.around(group).height >= SIDE_BAR_SHARE * pane.height);
    const parts = [isTall && grid.around(inside), thumb && inflate(thumb.swept, 2)];
    return parts.flatMap((part) => (part && intersect({ ...part, y: 0, height }, run)) || []);
  });
}

const stepsOf = ({ first, last }: Fixture, views: readonly View[]): Step[] =>
  views.slice(first + 1, last + 1).flatMap(({ step }) => step ?? []);

/** Without the columns in which the page moved meanwhile. Null if that is most of them. */
function trimmed(bar: Fixture, views: readonly View[]): Fixture | null {
  const steps = stepsOf(bar, views);
  const isFixed = (x: number): boolean =>
    steps.every(({ columns }) => columns[bar.rect.x + x] !== COLUMN.moved);
  const [start = 0, end = 0] = longestOf(runsOf(bar.rect.width, isFixed)) ?? [];
  return 2 * (end - start) < bar.rect.width
    ? null
    : { ...bar, rect: { ...bar.rect, x: bar.rect.x + start, width: end - start } };
}

/** With the columns beside it in which nothing ever happened, which hold its background. */
function widened(bar: Fixture, views: readonly View[], floats: readonly Fixture[]): Fixture {
  const steps = stepsOf(bar, views);
  if (steps.length === 0) return bar;
  const isQuiet = (x: number): boolean =>
    steps.every(({ columns }) => columns[x] === COLUMN.quiet) &&
    !floats.some(({ rect }) => x >= rect.x - SHADOW && x < right(rect) + SHADOW);
  let [x, end] = [bar.rect.x, right(bar.rect)];
  while (isQuiet(x - 1)) x--;
  while (isQuiet(end)) end++;
  // The page's upright borders and shadows are quiet too.
  if (x > 0) x = Math.min(bar.rect.x, x + SHADOW);
  if (end < steps[0]!.columns.length) end = Math.max(right(bar.rect), end - SHADOW);
  return { ...bar, rect: { ...bar.rect, x, width: end - x } };
}

/** Null until something has been seen to move. */
export function sceneryOf(grid: Grid, views: readonly View[]): Scenery | null {
  const steps = views.flatMap(({ step }) => step ?? []);
  const pane = paneOf(grid, steps);
  if (!pane) return null;
  const gather = (rectsIn: (step: Step, index: number) => Rect[]): Fixture[] =>
    merged(
      views.flatMap(({ step }, last) =>
        step ? rectsIn(step, last).map((rect) => ({ rect, first: last - 1, last })) : [],
      ),
      joinFixtures,
    );
  const bars = gather((step) => sideBarsIn(grid, pane, step)).flatMap(
    (bar) =>
      // One that the page never scrolled through was there all along, though some step may not have shown it.
      trimmed({ ...bar, first: 0, last: views.length - 1 }, views) ??
      ((2 * (bar.last - bar.first) >= steps.length && trimmed(bar, views)) || []),
  );
  const floats = gather(({ held }, index) => {
    const beside = bars.filter(({ first, last }) => index > first && index <= last);
    const over = held.filter((cell) => {
      const rect = grid.around([cell]);
      return (
        bottom(rect) > pane.y + CELL &&
        rect.y < bottom(pane) - CELL &&
        !beside.some((bar) => intersect(bar.rect, rect))
      );
    });
    return grid.groups(over, 3).map((group) => grid.around(group));
    // A few letters may stand where the same stood before, once.
  }).filter(({ rect, first, last }) => last - first > 1 || steps.length < 3 || rect.height > CELL);
  const hasBackdrop = 3 * steps.filter((step) => step.hasBackdrop).length > steps.length;
  return {
    pane,
    sideBars: hasBackdrop ? bars : bars.map((bar) => widened(bar, views, floats)),
    floats,
    hasBackdrop,
  };
}

/** The longest step after which each pixel of the page has still been in plain sight. */
export function clearRunOf({ pane, floats }: Scenery): number {
  const runs = floats.map(({ rect }) => {
    const inLine = floats
      .map((other) => inflate(other.rect, SHADOW))
      .filter((other) => other.x < right(rect) && right(other) > rect.x);
    const isClear = (row: number): boolean =>
      !inLine.some((other) => pane.y + row >= other.y && pane.y + row < bottom(other));
    const clear = runsOf(pane.height, isClear);
    // What ends up under the upper of two floats has only been in sight between them.
    const inner = clear.filter(([start, end]) => start > 0 && end < pane.height && end - start > 2 * SHADOW);
    return Math.min(...[longestOf(clear) ?? [0, 0], ...inner].map(([start, end]) => end - start));
  });
  return Math.min(pane.height, ...runs);
}
