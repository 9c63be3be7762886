import type { Button, UserInput } from '../input/events.ts';
import { distance, type Point } from '../pixels/geometry.ts';
import type { StepAction } from './action.ts';

/** GTK's and Qt's. People take about half of it. */
const DOUBLE_CLICK_MS = 400;
/** In pixels at 100%. */
const SAME_PLACE = 5;
const DRAG = 12;

const KINDS = { left: 'click', right: 'rightClick', middle: 'middleClick' } as const;
/** These only lead from one field to the next. */
const BETWEEN_FIELDS = ['Tab', 'Shift+Tab'];

/** A new step, or with `amends`, what the last one has turned out to be. */
export interface Gesture {
  readonly action: StepAction;
  readonly amends?: true;
}

/** Makes steps of presses and keys. A step starts with its first press, so nothing waits for what may follow. */
export class Gestures {
  /** The press that began the last step, while a second press or its release can still change that. */
  private open: { readonly at: number; readonly button: Button; readonly position: Point } | undefined;
  private isTyping = false;
  /** Where the keyboard went, if a click put it there. */
  private caret: Point | undefined;

  constructor(private readonly scaleAt: (point: Point) => number) {}

  /** After anything that is no part of the guide, and after a step was taken back. */
  reset(): void {
    [this.open, this.isTyping, this.caret] = [undefined, false, undefined];
  }

  take(input: UserInput): Gesture | undefined {
    if (input.kind === 'press') return this.press(input.at, input.button, input.position);
    if (input.kind === 'release') return this.release(input.button, input.position);
    if (input.kind === 'shortcut') {
      const chord = input.keys.join('+');
      this.reset();
      return BETWEEN_FIELDS.includes(chord) ? undefined : { action: { kind: 'shortcut', chord } };
    }
    if (input.kind === 'wheel') return void (this.caret = undefined);
    if (input.kind === 'focus' || this.isTyping) return undefined;
    [this.open, this.isTyping] = [undefined, true];
    return { action: { kind: 'typing', at: this.caret } };
  }

  private press(at: number, button: Button, position: Point): Gesture {
    const { open } = this;
    this.reset();
    if (button === 'left') this.caret = position;
    const isSecond = open?.button === 'left' && button === 'left' && at - open.at <= DOUBLE_CLICK_MS;
    if (isSecond && distance(open.position, position) <= SAME_PLACE * this.scaleAt(position))
      return { action: { kind: 'doubleClick', at: open.position }, amends: true };
    this.open = { at, button, position };
    return { action: { kind: KINDS[button], at: position } };
  }

  private release(button: Button, to: Point): Gesture | undefined {
    const { open } = this;
    if (open?.button !== 'left' || button !== 'left') return undefined;
    if (distance(open.position, to) < DRAG * this.scaleAt(to)) return undefined;
    this.open = undefined;
    return { action: { kind: 'drag', at: open.position, to }, amends: true };
  }
}
