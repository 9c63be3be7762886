import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import { SelectionDrag } from '../../../core/pixels/selection-drag.ts';
import { X11 } from '../protocol/index.ts';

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
  private drag: SelectionDrag | null = null;
  private presses = 0;
  private hasTyped = false;
  private escapes = 0;

  constructor(private readonly rules: Rules) {}

  get isPressed(): boolean {
    return this.buttons.size > 0;
  }

  add(event: Buffer): void {
    const type = X11.typeOf(event);
    if (type === 'keyPress') this.addKey(X11.detailOf(event));
    else if (type === 'buttonPress') this.addPress(X11.detailOf(event), X11.positionOf(event));
    else if (type === 'motion' && this.drag) this.selection = this.drag.moveTo(X11.positionOf(event));
    else if (type === 'buttonRelease') {
      this.buttons.delete(X11.detailOf(event));
      this.drag = null;
    }
  }

  private addPress(button: number, position: Point): void {
    this.buttons.add(button);
    this.escapes = 0;
    if (++this.presses === 1 && button === X11.MAIN_BUTTON && !this.rules.isSelected)
      this.drag = new SelectionDrag(position);
  }

  private addKey(key: number): void {
    const isEscape = this.rules.escapeKeys.some(({ keycode }) => keycode === key);
    this.escapes = isEscape ? this.escapes + 1 : 0;
    this.hasTyped ||= !isEscape;
    const mayHaveWorked = this.hasTyped || this.presses > (this.rules.acceptsSelection ? 0 : 1);
    this.isCancelled ||= this.escapes >= (mayHaveWorked ? INSISTENT_ESCAPES : 1);
  }
}
