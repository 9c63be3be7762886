// The first pass over a clip: what moved at each step, and which frames show something for the last time.
import type { TimeSpan } from '../../document/document.ts';
import { hasEdge, motionFrame, thinned, type Luma, type MotionFrame } from '../../motion/frame.ts';
import { CELL, Grid } from '../../motion/grid.ts';
import { motionBetween } from '../../motion/motion.ts';
import { FramePair } from '../../motion/pair.ts';
import { edgesIn } from '../../motion/patch.ts';
import { inflate, type Rect, type Size } from '../../pixels/geometry.ts';
import { FATE, isWordShaped, pack, stepOf, unpack, type Move, type Packed, type Step } from './step.ts';
import { POINTER, Unread } from './unread.ts';

/** A fade changes too little from frame to frame, so frames this far apart are compared too. */
const DRIFT_SECONDS = 0.4;

/** A clip's untouched frames, which can be gone through more than once. */
export interface Footage extends Size {
  readonly noise: number;
  readonly duration: number;
  frames(): AsyncIterable<{ readonly span: TimeSpan; luma(): Luma }>;
}

export interface SurveyedFrame {
  readonly span: TimeSpan;
  /** From the frame before. Absent where nothing changed but noise. */
  readonly step?: Step;
  /** A mask of what is to be read in this frame. All that ever shows is in one such mask. */
  unread?: Packed;
}

export interface Survey {
  readonly grid: Grid;
  readonly frames: readonly SurveyedFrame[];
}

/** A frame that is due to be read. */
export interface Due {
  readonly span: TimeSpan;
  readonly luma: Luma;
  readonly frame: MotionFrame;
  readonly unread: Uint8Array;
}

/** Tells which cells have changed since a while ago, although no single step saw them do so. */
class Drift {
  private readonly explained: Uint8Array;

  constructor(
    private reference: MotionFrame,
    private since: number,
    grid: Grid,
  ) {
    this.explained = new Uint8Array(grid.count);
  }

  noteStep(changed: Uint8Array): void {
    for (let cell = 0; cell < changed.length; cell++) this.explained[cell]! |= changed[cell]!;
  }

  cellsAt(frame: MotionFrame, { end }: TimeSpan): number[] {
    if (end - this.since < DRIFT_SECONDS || frame === this.reference) return [];
    const pair = new FramePair(this.reference, frame);
    const came = pair.countByCell(pair.changes.came);
    const cells = pair.grid.where((cell) => pair.changed[cell] && !this.explained[cell] && came[cell]);
    [this.reference, this.since] = [frame, end];
    this.explained.fill(0);
    return cells;
  }
}

/** A codec goes on sharpening a still screen for a while, which is not worth a look at its edges. */
function areAlike({ luma: a }: Luma, { luma: b }: Luma, noise: number): boolean {
  for (let at = 0; at < a.length; at++) if (Math.abs(a[at]! - b[at]!) > 2 * noise) return false;
  return true;
}

/** Whether what goes from `rect`, of that which `earlier` did not have yet, looks like a word. */
function isBriefWord(rect: Rect, earlier: MotionFrame, { before, changes }: FramePair): boolean {
  const went = edgesIn({ ...before, edges: changes.went }, inflate(rect, CELL / 2));
  return isWordShaped(
    went.filter((i) => !hasEdge(before, i, earlier, i)),
    before.width,
  );
}

export async function surveyOf(
  footage: Footage,
  report: (share: number) => void,
  onDue?: (due: Due) => Promise<void>,
): Promise<Survey> {
  const grid = new Grid(footage);
  const [frames, unread] = [[] as SurveyedFrame[], new Unread(grid)];
  let last: Omit<Due, 'unread'> | undefined;
  let drift: Drift | undefined;
  let moves: readonly Move[] = [];
  /** Back to the one that showed before anything that is brief came. */
  const recent: { span: TimeSpan; frame: MotionFrame }[] = [];

  async function readLast(): Promise<void> {
    const mask = unread.take();
    frames.at(-1)!.unread = pack(mask);
    await onDue?.({ ...last!, unread: mask });
  }

  for await (const each of footage.frames()) {
    const [{ span }, luma] = [each, each.luma()];
    const isLikeLast = last !== undefined && areAlike(last.luma, luma, footage.noise);
    const frame = isLikeLast ? last!.frame : thinned(motionFrame(luma, footage.noise));
    const motion =
      !last || isLikeLast
        ? undefined
        : motionBetween(
            last.frame,
            frame,
            moves.map(({ shift }) => shift),
          );
    const step = motion?.pair.scope ? stepOf(motion, moves) : undefined;
    if (step) {
      while (recent[1] && recent[1].span.start < span.start - POINTER.seconds) recent.shift();
      if (unread.isDue(step.forward, span.start, (rect) => isBriefWord(rect, recent[0]!.frame, motion!.pair)))
        await readLast();
      unread.carry(step.forward, span.start);
      const fates = unpack(step.backward.fates, grid);
      const isScrolled = step.forward.moves.some(({ shift }) => shift.x === 0);
      const isScrollBar = (cell: number): boolean => isScrolled && (cell + 1) % grid.columns === 0;
      unread.add(
        grid.where((cell) => fates[cell] === FATE.changed && !isScrollBar(cell)),
        span.start,
      );
      drift!.noteStep(motion!.pair.changed);
      if (step.forward.moves.length > 0) moves = step.forward.moves;
    } else if (!last)
      unread.add(
        grid.where(() => true),
        span.start,
      );
    else if (unread.hasRested(span.start)) await readLast();
    drift ??= new Drift(frame, span.start, grid);
    unread.add(drift.cellsAt(frame, span), span.start);
    frames.push({ span, step });
    if (step || !last) recent.push({ span, frame });
    // Against the same frame next time, so that small changes add up.
    last = { span, luma: isLikeLast ? last!.luma : luma, frame };
    report(span.end / footage.duration);
  }
  if (!unread.isEmpty) await readLast();
  return { grid, frames };
}
