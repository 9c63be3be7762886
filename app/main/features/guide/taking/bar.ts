import { BarCover } from '../../../../../core/guide/bar-cover.ts';
import { now } from '../../../../../core/input/clock.ts';
import type { GuideBarCommand, GuideBarState } from '../../../../../core/ipc/guide.ts';
import type { PlacedBitmap } from '../../../../../core/pixels/bitmap.ts';
import { contains, inflate, type Point, type Rect } from '../../../../../core/pixels/geometry.ts';
import type { Monitor } from '../../../../../native/types.ts';
import { AreaBar } from '../../../shell/area-bar.ts';
import { physicalRect } from '../../../shell/displays.ts';
import { canExcludeFromCaptures } from '../../../shell/floating.ts';

const SIZE = { width: 490, height: 46 };
const WIDTH_WITH_HINT = 660;
const COLOURS = { taking: '#6d5efc', paused: '#f0a000' };
/** Covers the rounding of scaled coordinates. */
const ROUNDING = 3;
/** How long other programs get to repaint where the bar was. */
const REPAINT_MS = 600;

/** The border and the bar of a guide. Where the bar must lie in the area, it is taken out of each picture. */
export class GuideBar {
  private readonly bar: AreaBar;
  /** Where it lies in the area, and until when it may show in frames there. */
  private covers: { readonly cover: BarCover; until: number }[] = [];
  private state: Omit<GuideBarState, 'canMove'> | undefined;

  constructor(
    area: Rect,
    monitors: readonly Monitor[],
    hasHint: boolean,
    private readonly onCommand: (command: GuideBarCommand) => void,
    /** A frame of the area, where frames are being read. */
    private readonly latest: () => PlacedBitmap | undefined,
  ) {
    this.bar = new AreaBar(area, monitors, hasHint ? { ...SIZE, width: WIDTH_WITH_HINT } : SIZE, 'bottom');
    this.bar.moves.add(() => this.noteMove());
    this.noteMove();
  }

  get isInPictures(): boolean {
    return this.bar.isInside && !canExcludeFromCaptures();
  }

  holds(point: Point): boolean {
    return contains(physicalRect(this.bar.bounds), point);
  }

  show(state = this.state!): void {
    this.state = state;
    this.bar.showBorder('Blitsnip guide border', state.isPaused ? COLOURS.paused : COLOURS.taking);
    this.bar
      .open('guide-bar', 'Blitsnip guide bar', { 'guideBar:command': this.onCommand })
      .send('guideBar:state', { ...state, canMove: this.bar.isInside });
  }

  move(): void {
    this.bar.moveAcross();
  }

  /** Until the next `show`. */
  hide(): Promise<boolean> {
    return this.bar.closeBar();
  }

  paintOver(frame: PlacedBitmap & { readonly at: number }): void {
    for (const { cover, until } of this.covers) if (frame.at < until) cover.paintOver(frame);
  }

  close(): void {
    this.bar.close();
  }

  /** The bar has not drawn at its new place yet, so the latest frame shows what lies there. */
  private noteMove(): void {
    const frame = this.latest();
    if (!this.isInPictures || !frame) return;
    this.covers = this.covers.filter(({ until }) => until > now() - REPAINT_MS);
    for (const each of this.covers) {
      each.cover.paintOver(frame);
      each.until = Math.min(each.until, now() + REPAINT_MS);
    }
    const place = inflate(physicalRect(this.bar.bounds), ROUNDING);
    this.covers.push({ cover: new BarCover(place, frame), until: Infinity });
  }
}
