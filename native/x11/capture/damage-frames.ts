import { isDeepStrictEqual } from 'node:util';
import { forEachRow, pixelWords, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { translate, type Rect } from '../../../core/pixels/geometry.ts';
import { rowsOf } from '../../../core/pixels/raster/picture.ts';
import { checkArea } from '../../area.ts';
import type { CursorImage } from '../../cursor.ts';
import type { Damage, FrameSource } from '../../types.ts';
import { ownConnection, unlessRefused, X11, type Connection } from '../protocol/index.ts';
import { areaPicture } from './area-picture.ts';
import { readCursor } from './cursor.ts';
import { DrawnTiles } from './drawn-tiles.ts';
import { newBitmap } from './image.ts';
import { readLayout, type Layout } from './layout.ts';
import { SpotCheck } from './spot-check.ts';
import { openTransfer, type Transfer } from './transfer.ts';

const CHECK_EVERY_MS = 250;

/** Frames that are read only where the DAMAGE extension, the cursor or the monitors say that they have changed. */
class DamageFrames implements FrameSource, Damage {
  readonly damage = this;
  private readonly ids: { readonly damage: number; readonly region: number };
  private readonly transfer: Transfer;
  private readonly tiles: DrawnTiles;
  private readonly spotCheck: SpotCheck;
  /** The moment that each frame shows. */
  private readonly moments = new WeakMap<Bitmap, number>();
  private lastMoment = 0;
  private layout: Layout;
  private cursor: CursorImage | null = null;
  private checkedAt = -Infinity;
  /** False for good once the screen has changed and the server has not said so. */
  private isTrusted = true;
  private isClosed = false;

  constructor(
    private readonly x: Connection,
    private readonly area: Rect,
    private readonly showsCursor: boolean,
  ) {
    x.ask(X11.queryVersion('XFIXES', 4, 0));
    x.ask(X11.queryVersion('DAMAGE', 1, 1));
    this.ids = { damage: x.newId(), region: x.newId() };
    x.tell(X11.xFixesCreateRegion(this.ids.region));
    // That of the root takes in every window, and a compositor's overlay.
    x.tell(X11.damageCreate(this.ids.damage, x.root, 'nonEmpty'));
    this.layout = readLayout(x);
    this.tiles = new DrawnTiles(area);
    this.spotCheck = new SpotCheck(x, area, this.tiles, () => this.takeDamage());
    this.transfer = openTransfer(x);
  }

  hasChanged(): boolean {
    this.checkIfDue();
    const hasNews = (): boolean => !this.isTrusted || this.tiles.since(this.lastMoment).length > 0;
    if (!hasNews()) this.takeDamage();
    if (!hasNews()) this.followCursor();
    return hasNews();
  }

  since(frame: Bitmap): Rect[] {
    return this.tiles.since(this.moments.get(frame) ?? 0);
  }

  add(part: Rect): void {
    this.tiles.add(part);
  }

  forget(frame: Bitmap): void {
    this.moments.delete(frame);
  }

  grab(frame = newBitmap(this.area)): Promise<Bitmap> {
    return new Promise((resolve) => {
      this.checkIfDue();
      this.followCursor();
      this.x.exclusively(() => {
        this.takeDamage();
        if (!this.isTrusted) this.tiles.add();
        // The server refuses what lies outside a screen that has just shrunk.
        if (unlessRefused(() => this.bringUpToDate(frame)) !== null) return;
        this.followLayout();
        this.bringUpToDate(frame);
      });
      this.moments.set(frame, (this.lastMoment = this.tiles.moment()));
      resolve(frame);
    });
  }

  close(): void {
    if (this.isClosed) return;
    this.isClosed = true;
    this.transfer.close();
    this.x.close();
  }

  private bringUpToDate(frame: Bitmap): void {
    const { x, transfer, area, layout, cursor } = this;
    for (const stale of this.since(frame)) {
      // Whole rows go straight into the frame, and so spare a copy.
      const rows = 2 * stale.width > area.width ? rowsOf(frame, stale.y, stale.height) : undefined;
      const part = rows ? { ...stale, x: 0, width: area.width } : stale;
      const piece = areaPicture(x, transfer, translate(part, area.x, area.y), layout, cursor, rows);
      if (piece === rows) continue;
      const [from, to] = [pixelWords(piece), pixelWords(frame)];
      forEachRow({ origin: { x: 0, y: 0 }, bitmap: frame }, part, (start, _end, { y }) =>
        to.set(from.subarray((y - part.y) * part.width, (y - part.y + 1) * part.width), start),
      );
    }
  }

  private addOnDesktop(part: Rect): void {
    this.tiles.add(translate(part, -this.area.x, -this.area.y));
  }

  /** By asking, since an event may still be on its way. */
  private takeDamage(): void {
    const { damage, region } = this.ids;
    for (const part of this.x.askAfter(X11.damageSubtract(damage, region), X11.xFixesFetchRegion(region)))
      this.addOnDesktop(part);
    this.x.takeEvents();
  }

  private followCursor(): void {
    const cursor = this.showsCursor ? readCursor(this.x) : null;
    if (isDeepStrictEqual(cursor, this.cursor)) return;
    for (const each of [this.cursor, cursor]) if (each) this.addOnDesktop(each.bounds);
    this.cursor = cursor;
  }

  private followLayout(): void {
    const layout = readLayout(this.x);
    if (!isDeepStrictEqual(layout, this.layout)) this.tiles.add();
    this.layout = layout;
  }

  private checkIfDue(): void {
    if (performance.now() - this.checkedAt < CHECK_EVERY_MS) return;
    this.checkedAt = performance.now();
    this.followLayout();
    this.isTrusted &&= !this.spotCheck.findsUntoldChange(this.layout.screen);
  }
}

/** Null for a server that lacks the extensions. */
export function openDamageFrames(area: Rect, showsCursor: boolean, display?: string): FrameSource | null {
  checkArea(area);
  return ownConnection(
    (x) => (x.has('DAMAGE') && x.has('XFIXES') ? new DamageFrames(x, area, showsCursor) : null),
    display,
  );
}
