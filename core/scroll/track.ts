import { lumaOf, motionFrame, type Axis, type MotionFrame } from '../motion/frame.ts';
import { CELL, Grid } from '../motion/grid.ts';
import { FramePair } from '../motion/pair.ts';
import { pixelWords, type Bitmap } from '../pixels/bitmap.ts';
import { inflate, intersect, type Rect } from '../pixels/geometry.ts';
import { cellsOf } from './blocks.ts';
import { blanksIn } from './loading.ts';
import { changedRows, matchFrames, type Clues, type Known, type Match } from './match.ts';
import { JoinedPage } from './page.ts';
import { clearRunOf, sceneryOf, type Scenery } from './scenery.ts';
import { stepOf } from './step.ts';
import { upright, uprightRect } from './upright.ts';
import { bytesOf, layOut, pack, ViewPixels, type Shot, type View } from './views.ts';

/** A view between two others that lie closer than this share of the pane adds nothing. */
const CLOSE_SHARE = 0.3;
/** A scaled page ends between two pixels, so the way back from there is off by so many. */
const END_ROUNDING = 3;

function isSame(a: Bitmap, b: Bitmap): boolean {
  const [ours, theirs] = [pixelWords(a), pixelWords(b)];
  for (let i = 0; i < ours.length; i++) if (ours[i] !== theirs[i]) return false;
  return true;
}

/** The views of a page that scrolls along one axis. */
export class Track {
  readonly grid: Grid;
  readonly views: View[];
  scenery: Scenery | null = null;
  /** The shot of the last view. */
  latest: Shot;
  /** The frame of the view before that. */
  private previous: MotionFrame | undefined;
  /** Around all that changed in frames that could not be placed. It stands in for a pane that was never seen to move. */
  private changed: Rect | null = null;
  private readonly pixels: ViewPixels;

  constructor(
    readonly axis: Axis,
    first: Bitmap,
    private readonly noise: number,
  ) {
    this.latest = this.shotOf(first);
    this.grid = new Grid(this.latest.bitmap);
    this.pixels = new ViewPixels(this.grid.bounds);
    this.views = [{ frame: 0, strips: pack(this.latest.bitmap), isSure: false, restless: [] }];
  }

  get pane(): Rect {
    return this.scenery?.pane ?? this.changed ?? this.grid.bounds;
  }

  /** How many rows the result has beyond those of one frame, and the row of it that the last view starts at. */
  get extent(): { travel: number; at: number } {
    const { placed } = layOut(this.views, this.pane.height);
    return { travel: placed.reduce((most, { at }) => Math.max(most, at), 0), at: placed.at(-1)!.at };
  }

  get bytes(): number {
    return this.views.reduce((sum, view) => sum + bytesOf(view), 0);
  }

  shotOf(frame: Bitmap): Shot {
    const bitmap = upright(this.axis, frame);
    return { bitmap, frame: motionFrame(lumaOf(bitmap), this.noise) };
  }

  match(pair: FramePair, clues?: Clues): Match {
    const [known, tall] = [this.known(), this.axis === 'y' ? 'height' : 'width'] as const;
    const match = matchFrames(pair, known, clues, tall);
    if (match.kind !== 'uncertain' || pair.before !== this.latest.frame) return match;
    // Pictures may have taken the place of their placeholders, and a fixed gradient is not known of before a step.
    const blanks = blanksIn(this.latest, this.pane).filter(({ look }) => look === 'grey');
    if (blanks.length === 0 && this.scenery) return match;
    const restless = [
      ...(known.restless ?? []),
      ...cellsOf(
        this.grid,
        blanks.map(({ rect }) => inflate(rect, CELL)),
      ),
    ];
    const again = matchFrames(
      pair,
      { ...known, restless, hasBackdrop: known.hasBackdrop ?? true },
      clues,
      tall,
    );
    return again.kind === 'moved' || (again.kind === 'still' && !clues?.expected) ? again : match;
  }

  /** `pair` is that of the latest shot and this one. A shot that did not move replaces the last, being more settled. */
  add(shot: Shot, pair: FramePair, match: Match, frame: number, restless: readonly number[]): void {
    const { views } = this;
    const last = views.at(-1)!;
    if (match.kind === 'still' && isSame(shot.bitmap, this.latest.bitmap)) return;
    const view = { frame, strips: pack(shot.bitmap), restless };
    const distance = match.kind === 'moved' ? match.distance : match.kind === 'uncertain' ? match.guess : 0;
    if (match.kind === 'still' || (match.kind === 'moved' && this.isSpare(last, match.distance))) {
      const whole = last.distance === undefined ? undefined : last.distance + distance!;
      const step = last.step && stepOf(new FramePair(this.previous!, shot.frame), whole!);
      views[views.length - 1] = { ...last, ...view, frame: last.frame, distance: whole, step };
    } else {
      const step =
        distance && Math.abs(distance) < this.grid.bounds.height ? stepOf(pair, distance) : undefined;
      views.push({
        ...view,
        distance,
        isSure: match.kind === 'moved',
        by: match.kind === 'moved' ? match.by : undefined,
        step,
      });
      this.previous = this.latest.frame;
      if (match.kind === 'uncertain') this.changed ??= changedRows(pair);
    }
    this.latest = shot;
    this.scenery = sceneryOf(this.grid, views);
  }

  /** Makes the join before the last view an uncertain one. */
  doubtLast(): void {
    this.views.push({ ...this.views.pop()!, isSure: false });
  }

  /** The same for every join that the pixels alone did not tell. */
  doubtCounted(): void {
    for (const [index, view] of this.views.entries())
      if (view.by && view.by !== 'pixels') this.views[index] = { ...view, isSure: false };
  }

  /** Makes the last join certain at about `distance`, if the two frames allow it. */
  settleLast(distance: number): void {
    const pair = new FramePair(this.previous!, this.latest.frame);
    for (const expected of [distance, distance - END_ROUNDING, distance + END_ROUNDING]) {
      const match = matchFrames(pair, { ...this.known(), gearing: undefined }, { expected });
      if (match.kind !== 'moved' || Math.abs(match.distance - expected) > 1) continue;
      const step = stepOf(pair, match.distance);
      this.views.push({ ...this.views.pop()!, isSure: true, distance: match.distance, step });
      return;
    }
  }

  /** How far down the page `frame` lies from `view`, if their pixels alone tell. */
  offsetFrom(view: View, frame: Bitmap): number | null {
    const pair = new FramePair(
      motionFrame(lumaOf(this.pixels.of(view)), this.noise),
      this.shotOf(frame).frame,
    );
    const match = this.match(pair);
    if (match.kind === 'still') return 0;
    return match.kind === 'moved' && match.by === 'pixels' ? match.distance : null;
  }

  page(selection: Rect, options?: { rough: boolean }): JoinedPage {
    const source = { pixels: this.pixels, noise: this.noise, selection: uprightRect(this.axis, selection) };
    // With nothing seen to scroll, what lies beside the selection is no part of any page.
    const pane = intersect(this.pane, source.selection) ?? source.selection;
    const scenery = this.scenery ?? { pane, sideBars: [], floats: [], hasBackdrop: false };
    return new JoinedPage(this.axis, this.views, scenery, this.grid.bounds, source, options);
  }

  private isSpare({ isSure, distance = 0 }: View, further: number): boolean {
    const most = Math.min(CLOSE_SHARE * this.pane.height, this.scenery ? clearRunOf(this.scenery) : Infinity);
    return isSure && distance * further > 0 && Math.abs(distance + further) <= most;
  }

  private known(): Known {
    const fixtures = [...(this.scenery?.sideBars ?? []), ...(this.scenery?.floats ?? [])].filter(
      ({ last }) => last >= this.views.length - 4,
    );
    const geared = this.views.filter(({ isSure, step }) => isSure && step?.thumb);
    const length = geared.at(-1)?.step!.thumb!.length ?? 0;
    const alike = geared.filter(({ step }) => Math.abs(step!.thumb!.length - length) <= 2);
    const sum = (of: (view: View) => number): number =>
      alike.reduce((total, view) => total + Math.abs(of(view)), 0);
    return {
      pane: this.scenery?.pane,
      hasBackdrop: this.scenery?.hasBackdrop,
      restless: this.views.at(-1)!.restless,
      lastDistance: this.views.at(-1)!.distance,
      fixed: new Set([
        ...this.views.slice(-4).flatMap(({ step }) => step?.held ?? []),
        ...cellsOf(
          this.grid,
          fixtures.map(({ rect }) => rect),
        ),
      ]),
      gearing:
        length > 0
          ? { length, ratio: sum((view) => view.distance!) / sum((view) => view.step!.thumb!.by) }
          : undefined,
    };
  }
}
