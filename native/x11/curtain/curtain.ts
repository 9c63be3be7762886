import { spanning, translate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import type { CurtainLook, Curtains, WindowId } from '../../types.ts';
import { Connection } from '../protocol/connection.ts';
import { CurtainWindow } from './curtain-window.ts';
import { Drawing } from './drawing.ts';
import { watchFirstPress } from './first-press.ts';
import { cornerOf, queryPointer } from '../protocol/queries.ts';
import { NONE, u32, unlessRefused } from '../protocol/wire.ts';

const BACKGROUND_PIXMAP = 1;
/** A mouse reports 125 times a second. */
const FOLLOW_MS = 8;

/**
 * Shows the screen, frozen and dimmed, inside windows whose own page has nothing to show yet, and the first drag on
 * it. The X server copies and dims it without the pixels leaving it, which takes a fraction of the time that a page
 * needs. A curtain is a child that keeps no input from its window, and it hides with it.
 */
export class X11Curtains implements Curtains {
  private readonly x = new Connection();
  private readonly drawing = Drawing.on(this.x);
  private readonly hung: CurtainWindow[] = [];
  private readonly takenOver: WindowId[] = [];
  private stopWatching: (() => void) | undefined;
  private following: NodeJS.Timeout | undefined;

  /** Otherwise the server paints a window in the theme's pale colour wherever it is uncovered. */
  prepare(window: WindowId): void {
    const fields = [u32(window), u32(BACKGROUND_PIXMAP), u32(NONE)];
    this.x.tell({ name: 'ChangeWindowAttributes', opcode: 2, fields });
  }

  hang(window: WindowId, look: CurtainLook): boolean {
    const { drawing } = this;
    if (!drawing || (!look.onScreenAt && !drawing.takesBitmaps)) return false;
    const curtain = CurtainWindow.inside(window, drawing, look);
    this.hung.push(curtain);
    curtain.show();
    return true;
  }

  showFirstDrag(): void {
    const windows = this.hung.map(({ parent }) => parent);
    this.stopWatching?.();
    this.stopWatching = watchFirstPress(this.x, windows, (place) => this.follow(place));
  }

  leaveOpen(index: number, areas: readonly Rect[]): void {
    this.hung[index]?.leaveOpen(areas);
  }

  takeOver(curtain: WindowId, window: WindowId): void {
    this.takenOver.push(curtain);
    const fields = [u32(curtain), u32(window), u32(0)];
    // It has gone if its command has.
    unlessRefused(() => this.x.tell({ name: 'ReparentWindow', opcode: 7, fields }));
  }

  /** The picture stays until the window has redrawn itself, so nothing flickers. */
  removeAll(): void {
    this.stopWatching?.();
    clearInterval(this.following);
    for (const curtain of [...this.hung.splice(0).map(({ id }) => id), ...this.takenOver.splice(0)]) {
      // A curtain has gone already if its window has.
      unlessRefused(() => this.x.tell({ name: 'DestroyWindow', opcode: 4, fields: [u32(curtain)] }));
    }
    while (this.x.nextEvent());
  }

  /** The moves go to the page, so we have to ask for them. */
  private follow(from: Point): void {
    const corners = this.hung.map(({ id }) => unlessRefused(() => cornerOf(this.x, id)) ?? from);
    let shown = from;
    const select = (area: Rect): void =>
      this.hung.forEach((curtain, at) => curtain.select(translate(area, -corners[at]!.x, -corners[at]!.y)));
    const look = (): void => {
      const pointer = this.x.isOpen ? queryPointer(this.x) : null;
      if (!pointer?.isPressed) clearInterval(this.following);
      if (!pointer || (pointer.position.x === shown.x && pointer.position.y === shown.y)) return;
      shown = pointer.position;
      select(spanning(from, shown));
    };
    this.following = setInterval(look, FOLLOW_MS);
    look();
  }
}
