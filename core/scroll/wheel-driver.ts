import type { Axis } from '../motion/frame.ts';
import { CELL } from '../motion/grid.ts';
import { FramePair } from '../motion/pair.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import { clamp } from '../pixels/geometry.ts';
import { endingOf } from './loading.ts';
import type { Match } from './match.ts';
import { measureBack } from './measure-back.ts';
import { Patience } from './patience.ts';
import { comeToRest, PATIENCE, type Rest } from './resting.ts';
import { clearRunOf, SHADOW } from './scenery.ts';
import type { ScrollSession } from './session.ts';
import type { AddOptions } from './stitcher.ts';
import type { Track } from './track.ts';

/** Of the pane. On a lively page every part is seen twice, and on a plain one the frames only need to overlap. */
const STEP_SHARE = { lively: 0.45, plain: 0.8 };
const MAX_NOTCHES = 15;
/** So many cells that change by themselves make a page lively. */
const LIVELY_CELLS = 8;
const WAIT_MS = 100;
/** For a page that stopped short, in case it has only stalled. */
const SECOND_LOOK_MS = 100;
/** Turns that may pass with nothing to show for them, on a part of the page that is blank or all alike. */
const BLIND_TURNS = 12;
/** Rows that repeat can pass for a button again and again. */
const MOST_LOOKS_UNDER = 3;
const LAST_TURN_MS = 150;
/** Past its time, for a page that changed during the last turn. */
const LAST_CHANGE_MS = 700;
/** Of a notch. */
const ROUNDING = 0.1;
const STILL: Match = { kind: 'still' };

/** Scrolls a page to its end along one axis, a step at a time. */
export class WheelDriver {
  private readonly patience = new Patience();
  /** How far single notches have been seen to go. */
  private readonly notchSizes: number[] = [];
  private notches = 1;
  /** Halved whenever the wheel has to go back, so that it cannot go to and fro for ever. */
  private mostNotches = MAX_NOTCHES;
  /** All the notches that moved the page. */
  private turned = 0;
  private lastTurn = 0;
  /** Notches that have not shown in the page. A busy program may still act on them, all at once. */
  private owed = 0;
  /** The turns after which the page looked the same, as it would have if it had moved. */
  private blind: number[] = [];
  private last = STILL;
  /** When the screen last changed. A feed starts loading then, as its end comes into sight. */
  private changedAt: number | undefined;
  private stoppedAt: number | undefined;
  private waitMs = 0;
  private looksUnder = 0;
  private isLively = false;
  private glides = false;
  private hasSkipped = false;

  /** `usualNotch` is how far browsers scroll for one. It is believed only where the pixels allow just that distance. */
  constructor(
    private readonly session: ScrollSession,
    readonly axis: Axis,
    private readonly usualNotch: number,
  ) {}

  /** A picture or more rows seemed to be on their way, and did not come. */
  get mayBeLoading(): boolean {
    const { latest, scenery } = this.track;
    const hasEnded = this.stoppedAt !== undefined && scenery !== null;
    return (
      this.hasSkipped || this.patience.hasMissedPictures || (hasEnded && endingOf(latest, scenery) === 'dots')
    );
  }

  /** Turns the wheel and adds what comes into view, or waits a moment for that to load. False once the page has ended. */
  async scroll(): Promise<boolean> {
    const { session, patience } = this;
    const began = session.stage.now();
    patience.note(this.track, began);
    if (session.hasMoved && patience.shouldWait(this.track, this.distanceOf(this.notches), began)) {
      await session.stage.pause(WAIT_MS);
      this.add(await this.rest(0), { onlyIfCertain: true });
      return true;
    }
    const [before, wasMeasured] = [this.last, this.notchSizes.length > 0];
    const [shot, { changedAt }] = [this.track.latest, this];
    this.last = await this.advance();
    if (this.last.kind !== 'still') {
      patience.isFeed ||= this.stoppedAt !== undefined;
      this.stoppedAt = undefined;
      if (!wasMeasured && this.notchSizes.length > 0) await this.retakeDoubts();
      else if (this.last.kind === 'moved' && this.last.by === 'pixels') await this.lookUnder();
      return true;
    }
    if (this.blind.length > 0 && this.blind.length < BLIND_TURNS) {
      this.last = before;
      return true;
    }
    // The page's end may have cut that step short by some of its like rows.
    if (before.kind === 'moved' ? before.by === 'wheel' : before.kind === 'uncertain' && before.isAmbiguous)
      await this.checkLastStep();
    // The hint goes when more rows come, and those must be scrolled to.
    this.waitMs = Math.max(this.stoppedAt === undefined ? 0 : this.waitMs, patience.atEnd(this.track));
    this.stoppedAt ??= (before.kind === 'moved' && this.blind.length === 0 && changedAt) || began;
    // More rows may not show until the wheel is turned, so the last turn comes after the page's time.
    const waited = began - this.stoppedAt;
    return waited < this.waitMs || (this.track.latest !== shot && waited < this.waitMs + LAST_CHANGE_MS);
  }

  /** Gives the page its full time again, when the wheel takes over from the user. */
  resume(): void {
    [this.stoppedAt, this.last, this.blind, this.owed] = [undefined, STILL, [], 0];
  }

  /** Takes the page back to where the wheel found it, and drops what was captured. */
  async rewind(): Promise<void> {
    if (this.turned > 0) await this.turn(-this.turned);
    this.session.startOver();
    this.patience.startOver();
    this.turned = 0;
    this.resume();
  }

  private get track(): Track {
    return this.session.stitcher.trackAlong(this.axis);
  }

  /** By the middle one of the last few notches, since a page's end cuts a step short. */
  private get notch(): number {
    const sizes = this.notchSizes.slice(-5).sort((a, b) => a - b);
    return sizes[sizes.length >> 1] ?? this.usualNotch;
  }

  private distanceOf(notches: number): number {
    return Math.round(notches * this.notch);
  }

  /** One that goes further than was measured shows that like rows were counted with too short a one. */
  private noteNotch(size: number): void {
    if (this.notchSizes.length > 0 && size > (1 + ROUNDING) * Math.max(...this.notchSizes))
      this.track.doubtCounted();
    this.notchSizes.push(size);
  }

  /** Like rows at the very start had nothing to be measured by. Now they have. */
  private async retakeDoubts(): Promise<void> {
    const wasAmbiguous = this.track.views.some(({ isSure, step }) => !isSure && step?.band);
    if (wasAmbiguous && !this.session.wasLed && this.last.kind === 'moved') await this.rewind();
  }

  /** A button that has just appeared may hide what only one view holds. Half a step back shows that. */
  private async lookUnder(): Promise<void> {
    const { step, distance = 0 } = this.track.views.at(-1)!;
    const back = Math.floor(distance / this.notch / 2);
    if (!step?.mayHoldMore || back < 1 || this.looksUnder++ >= MOST_LOOKS_UNDER) return;
    const match = this.add(await this.turn(-back), { expected: -this.distanceOf(back), onlyIfCertain: true });
    if (match.kind !== 'moved') return void (await this.turn(back));
    [this.turned, this.owed, this.notches] = [this.turned - back, 0, this.notchesToTurn()];
  }

  private async checkLastStep(): Promise<void> {
    const { track } = this;
    track.doubtLast();
    if (this.notchSizes.length === 0 && track.views.slice(1, -1).some(({ isSure }) => !isSure)) return;
    const turn = async (notches: number): Promise<Bitmap> => (await this.turn(notches)).frame;
    const distance = await measureBack(track, this.lastTurn, this.notch, turn);
    if (distance) track.settleLast(distance);
  }

  private async advance(): Promise<Match> {
    const { notches, session } = this;
    const before = session.latest;
    const left = (this.stoppedAt ?? Infinity) + this.waitMs - session.stage.now();
    const rest = await this.turn(notches, left > 0 ? Math.min(left, PATIENCE.start) : LAST_TURN_MS);
    if (this.blind.length > 0 && this.shows(rest.frame).kind !== 'still')
      for (const count of this.blind.splice(0)) this.addUnseen(before, count);
    // While notches are owed, the wheel's count is no clue.
    const seen = this.owed > 0 ? this.shows(rest.frame, rest.restless) : undefined;
    const caught = seen?.kind === 'uncertain' && (await this.catchUp(this.owed + notches - 1));
    if (caught) return caught;
    let match = await this.place(rest, seen?.kind === 'moved' ? seen.distance : this.distanceOf(notches));
    if (match.kind === 'still')
      return match.mayHaveMoved ? this.whenBlind(rest, notches) : this.whenStill(notches);
    let counted = notches;
    if (match.kind === 'uncertain') {
      // A page that had stopped, and is now all new, has shown its next slide. If not, the user is told.
      if (this.stoppedAt !== undefined && !match.isAmbiguous) {
        this.hasSkipped = true;
        return this.add({ ...rest, frame: session.latest }, { as: STILL });
      }
      if (notches > 1 && !match.isAmbiguous) [counted, this.mostNotches] = [1, notches >> 1];
      match = await this.salvage(rest, notches - counted, this.distanceOf(counted));
    } else {
      if (!seen && match.by !== 'wheel' && match.distance > 0) this.noteNotch(match.distance / notches);
      this.owed = Math.max(0, Math.ceil(notches - match.distance / this.notch - ROUNDING));
    }
    this.glides ||= rest.passed.length > 1;
    this.turned += this.lastTurn = counted;
    this.notches = match.kind === 'moved' && counted === notches ? this.notchesToTurn() : 1;
    return match;
  }

  /** Adds the frame if it can be placed for certain. */
  private async place(rest: Rest, expected: number): Promise<Match> {
    const match = this.add(rest, { expected, onlyIfCertain: true });
    const short = expected - (match.kind === 'moved' ? match.distance : 0);
    if (match.kind === 'still' || short <= 1) return match;
    const later = await this.rest(SECOND_LOOK_MS);
    if (this.session.stage.same(later.frame, rest.frame)) return match;
    const again = this.add(later, { expected: short, onlyIfCertain: true });
    if (again.kind !== 'moved') return again.kind === 'still' ? match : again;
    return { ...again, distance: expected - short + again.distance };
  }

  /** Goes back by up to `most` notches, until the page is where the last view ends. If it never is, they are undone. */
  private async catchUp(most: number): Promise<Match | null> {
    let back = 0;
    this.owed = 0;
    while (back < most) {
      const rest = await this.turn(-1);
      back++;
      const match = this.shows(rest.frame, rest.restless);
      if (match.kind !== 'moved') continue;
      if (match.distance < 0) break;
      this.turned += this.lastTurn = Math.ceil(match.distance / this.notch);
      return this.add(rest, { as: match });
    }
    await this.turn(back);
    return null;
  }

  /** For a frame that could not be placed. The page should have gone `expected` once `back` notches are undone. */
  private async salvage(rest: Rest, back: number, expected: number): Promise<Match> {
    // A single notch leaves the widest overlap that can be had.
    if (back > 0) await this.turn(-back);
    // Where even that is more than the pane, a program that scrolls smoothly shows the rows between on its way.
    for (const frame of back > 0 ? [] : rest.passed) {
      const match = this.add({ ...rest, frame }, { onlyIfCertain: true });
      if (match.kind === 'moved') expected -= match.distance;
    }
    const match = this.add({ ...rest, frame: this.session.latest }, { expected });
    return match.kind === 'still' ? { kind: 'moved', distance: 0, by: 'pixels' } : match;
  }

  private whenBlind({ frame, passed }: Rest, notches: number): Match {
    if (passed.some((each) => this.shows(each).kind !== 'still')) {
      this.turned += this.lastTurn = notches;
      return this.addUnseen(frame, notches);
    }
    // A program that jumps shows nothing on its way. Whether it moved is known only if it moves on.
    if (this.glides || this.notchSizes.length === 0) return this.whenStill(notches);
    this.blind.push(notches);
    return STILL;
  }

  private whenStill(notches: number): Match {
    this.owed += notches;
    this.notches = 1;
    return STILL;
  }

  private addUnseen(frame: Bitmap, notches: number): Match {
    return this.session.add(frame, {
      along: this.axis,
      as: { kind: 'moved', distance: this.distanceOf(notches), by: 'wheel' },
    });
  }

  private shows(frame: Bitmap, restless?: Rest['restless']): Match {
    const { track } = this;
    return track.match(new FramePair(track.latest.frame, track.shotOf(frame).frame), { restless });
  }

  private notchesToTurn(): number {
    const { scenery, views, grid } = this.track;
    if (!scenery || this.notchSizes.length === 0) return 1;
    const { pane, hasBackdrop } = scenery;
    const { step, restless, distance = 0 } = views.at(-1)!;
    const differing = step?.differing.filter((cell) => {
      const { x, y } = grid.around([cell]);
      return (
        x >= pane.x &&
        x < pane.x + pane.width - CELL &&
        y > pane.y + SHADOW &&
        y + distance < pane.y + pane.height - 2 * SHADOW
      );
    });
    this.isLively ||= hasBackdrop || restless.length + (differing?.length ?? 0) >= LIVELY_CELLS;
    // A fixed gradient is evened out between two clear views.
    const most = Math.min(
      clearRunOf(scenery) / (hasBackdrop ? 2 : 1),
      STEP_SHARE[this.isLively || step?.mayHoldMore ? 'lively' : 'plain'] * pane.height,
    );
    return clamp(Math.floor(most / Math.max(1, this.distanceOf(1))), 1, this.mostNotches);
  }

  private add({ frame, restless }: Rest, options: AddOptions): Match {
    return this.session.add(frame, { ...options, restless, along: this.axis });
  }

  private turn(notches: number, startMs = PATIENCE.sure): Promise<Rest> {
    this.session.stage.turnWheel(notches, this.axis);
    return this.rest(startMs);
  }

  private async rest(startMs: number): Promise<Rest> {
    const rest = await comeToRest(this.session.stage, this.track, this.session.latest, startMs);
    this.session.latest = rest.frame;
    this.changedAt = rest.changedAt ?? this.changedAt;
    return rest;
  }
}
