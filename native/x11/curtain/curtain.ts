import { sameRect, translate, type Point, type Rect } from '../../../core/pixels/geometry.ts';
import { SelectionDrag } from '../../../core/pixels/selection-drag.ts';
import type { CurtainLook, Curtains, WindowId } from '../../types.ts';
import { Connection, unlessRefused, X11 } from '../protocol/index.ts';
import { cornerOf, readPointer } from '../protocol/queries.ts';
import { CurtainWindow } from './curtain-window.ts';
import { Drawing } from './drawing.ts';
import { watchFirstPress } from './first-press.ts';

/** A mouse reports 125 times a second. */
const FOLLOW_MS = 8;

/**
 * Shows the screen, frozen and dimmed, inside windows whose own page has nothing to show yet, and the first drag on
 * it. The X server copies and dims it without the pixels leaving it, which takes a fraction of the time that a page
 * needs. A curtain is a child window, so it hides with its parent, and input passes through to that.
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
    this.x.tell(X11.changeWindowAttributes(window, { backgroundPixmap: X11.NONE }));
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
    this.stopWatching = watchFirstPress(this.x, windows, (from) => this.follow(from));
  }

  leaveOpen(index: number, areas: readonly Rect[]): void {
    this.hung[index]?.leaveOpen(areas);
  }

  takeOver(curtain: WindowId, window: WindowId): void {
    this.takenOver.push(curtain);
    // The curtain has gone if its command has ended.
    this.x.tryTell(X11.reparentWindow(curtain, window));
  }

  /** The picture stays until the window has redrawn itself, so nothing flickers. */
  removeAll(): void {
    this.stopWatching?.();
    clearInterval(this.following);
    for (const curtain of [...this.hung.splice(0).map(({ id }) => id), ...this.takenOver.splice(0)]) {
      // A curtain has gone already if its window has.
      this.x.tryTell(X11.destroyWindow(curtain));
    }
    this.x.takeEvents();
  }

  /** The page gets the pointer's motion, so this polls for it. */
  private follow(from: Point): void {
    const corners = this.hung.map(({ id }) => unlessRefused(() => cornerOf(this.x, id)) ?? from);
    const drag = new SelectionDrag(from);
    const select = (area: Rect): void =>
      this.hung.forEach((curtain, at) => curtain.select(translate(area, -corners[at]!.x, -corners[at]!.y)));
    const look = (): void => {
      const pointer = this.x.isOpen ? readPointer(this.x) : null;
      if (!pointer?.isMainButtonDown) clearInterval(this.following);
      const shown = drag.area;
      const area = pointer && drag.moveTo(pointer.position);
      if (area && !(shown && sameRect(area, shown))) select(area);
    };
    this.following = setInterval(look, FOLLOW_MS);
    look();
  }
}
