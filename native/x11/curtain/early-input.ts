import { spanning, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { detailOf, INPUT, MAIN_BUTTON, placeOf, typeOf } from '../protocol/input-events.ts';

/** So many in a row cancel whatever came before, or an app that never starts would keep the screen covered. */
const INSISTENT_ESCAPES = 3;

interface Rules {
  readonly escapeKeys: readonly { readonly keycode: number }[];
  /** The first selection ends the snip. */
  readonly acceptsSelection: boolean;
  /** The overlay starts with a selection, which a drag may move. */
  readonly isSelected: boolean;
}

/** As much of the user's input as is plain without the page: the first drag, and an Esc that can only mean cancel. */
export class EarlyInput {
  selection: Rect | null = null;
  isCancelled = false;
  private readonly buttons = new Set<number>();
  private dragStart: Point | null = null;
  private presses = 0;
  private hasTyped = false;
  private escapes = 0;

  constructor(private readonly rules: Rules) {}

  get isPressed(): boolean {
    return this.buttons.size > 0;
  }

  add(event: Buffer): void {
    const type = typeOf(event);
    if (type === INPUT.keyPress) this.addKey(detailOf(event));
    else if (type === INPUT.buttonPress) this.addPress(detailOf(event), placeOf(event));
    else if (type === INPUT.motion && this.dragStart)
      this.selection = spanning(this.dragStart, placeOf(event));
    else if (type === INPUT.buttonRelease) {
      this.buttons.delete(detailOf(event));
      this.dragStart = null;
    }
  }

  private addPress(button: number, place: Point): void {
    this.buttons.add(button);
    this.escapes = 0;
    if (++this.presses === 1 && button === MAIN_BUTTON && !this.rules.isSelected) this.dragStart = place;
  }

  private addKey(key: number): void {
    const isEscape = this.rules.escapeKeys.some(({ keycode }) => keycode === key);
    this.escapes = isEscape ? this.escapes + 1 : 0;
    this.hasTyped ||= !isEscape;
    const mayHaveWorked = this.hasTyped || this.presses > (this.rules.acceptsSelection ? 0 : 1);
    this.isCancelled ||= this.escapes >= (mayHaveWorked ? INSISTENT_ESCAPES : 1);
  }
}
