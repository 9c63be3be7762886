import type { StepAction } from '../../../../../core/guide/action.ts';
import { Gestures } from '../../../../../core/guide/gestures.ts';
import { typingPlace } from '../../../../../core/guide/typing-place.ts';
import { now } from '../../../../../core/input/clock.ts';
import type { UserInput } from '../../../../../core/input/events.ts';
import {
  contains,
  intersect,
  translate,
  type Point,
  type Rect,
} from '../../../../../core/pixels/geometry.ts';
import { changedParts } from '../../../services/screen/changed-parts.ts';
import { scaleAt } from '../../../shell/displays.ts';
import type { GuideBar } from './bar.ts';
import type { Frame, RecentFrames } from './recent-frames.ts';
import type { StepList } from './steps.ts';

/** By then the first keys show. */
const TYPING_SHOWS_MS = 400;
/** By then the frames know of a change of focus. */
const FOCUS_KNOWN_MS = 1000;

export interface Surroundings {
  readonly area: Rect;
  readonly frames: RecentFrames;
  readonly bar: GuideBar;
  readonly activeWindow: () => Rect | undefined;
  readonly isOwnHotkey: (chord: string) => boolean;
}

const scaleOf = (point: Point): number => scaleAt({ ...point, width: 1, height: 1 });

/** Makes steps of what the user does in the area. */
export class Listener {
  /** The last step, and when the user last did anything in the area. */
  last: { readonly id: string; readonly action: StepAction } | undefined;
  lastInputAt = -Infinity;
  private readonly gestures = new Gestures(scaleOf);
  private focus: { at: number; window: Rect | undefined } = { at: -Infinity, window: undefined };
  /** A step of typing whose place is still to be seen. */
  private typing:
    | { id: string; action: StepAction & { kind: 'typing' }; before: Frame; since: number }
    | undefined;

  constructor(
    private readonly steps: StepList,
    private readonly around: Surroundings,
  ) {}

  take(input: UserInput): void {
    const { frames, bar, activeWindow } = this.around;
    if (input.kind === 'focus') return void (this.focus = { at: input.at, window: activeWindow() });
    const before = frames.before(input.at);
    const { window } = input.at - this.focus.at < FOCUS_KNOWN_MS ? this.focus : before;
    if (!this.belongs(input, window)) return this.interrupt(input.at);
    this.lastInputAt = input.at;
    const gesture = this.gestures.take(input);
    if (input.kind !== 'typing') this.placeTyping(before);
    if (!gesture) return;
    if (gesture.amends) return this.last && this.steps.amend(this.last.id, gesture.action);
    const isKeyed = gesture.action.kind === 'typing' || gesture.action.kind === 'shortcut';
    const action = { ...gesture.action, ...(isKeyed && { window }) };
    bar.paintOver(before);
    const id = this.steps.add(this.steps.pictureFor(before, action), action);
    this.last = { id, action };
    if (action.kind !== 'typing') return;
    before.isHeld = true;
    this.typing = { id, action, before, since: input.at };
  }

  /** Call it after each frame. */
  seeFrame(): void {
    if (this.typing && now() - this.typing.since > TYPING_SHOWS_MS)
      this.placeTyping(this.around.frames.latest);
  }

  /** What follows does not go on from what came before. */
  interrupt(at = Infinity): void {
    this.placeTyping(this.around.frames.before(at));
    this.gestures.reset();
  }

  private belongs(input: UserInput, window: Rect | undefined): boolean {
    const { area, bar, isOwnHotkey } = this.around;
    if (input.kind === 'press') return contains(area, input.position) && !bar.holds(input.position);
    if (input.kind === 'release' || input.kind === 'wheel') return true;
    if (input.kind === 'shortcut' && isOwnHotkey(input.keys.join('+'))) return false;
    return !window || intersect(window, area) !== null;
  }

  private placeTyping(after: Frame): void {
    if (!this.typing) return;
    const { id, action, before } = this.typing;
    const { area, bar } = this.around;
    this.typing = undefined;
    bar.paintOver(after);
    const parts = changedParts(before.bitmap, after.bitmap).map((part) => translate(part, area.x, area.y));
    const at = typingPlace(parts, action.at, scaleOf(action.at ?? area));
    if (at !== action.at) this.steps.amend(id, { ...action, at });
  }
}
