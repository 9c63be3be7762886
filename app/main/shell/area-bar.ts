import { screen, type Rectangle, type Size } from 'electron';
import { Listeners } from '../../../core/listeners.ts';
import {
  bottom,
  centre,
  inflate,
  intersect,
  keepInside,
  project,
  translate,
  union,
  type Rect,
} from '../../../core/pixels/geometry.ts';
import { placeBar } from '../../../core/recording/bar-place.ts';
import { forbidShadow } from '../../../native/index.ts';
import type { Monitor } from '../../../native/types.ts';
import { windowBoundsOn, windowBoundsOver } from './displays.ts';
import { openFloatingPage } from './floating.ts';
import type { Handlers } from './ipc.ts';
import { Outline } from './outline.ts';
import { nativeId, type Page } from './page.ts';

const BORDER = 2;
/** Between the area and the border. It covers the rounding of scaled coordinates. */
const GAP = 2;
/** At a fractional scale a window may be so much wider than was asked for. */
const ROUNDING = 2;
const FROM_EDGE = 24;

type Edge = 'top' | 'bottom';

/** `area` in Electron's units. On Wayland those differ from one monitor to the next. */
function placeOf(area: Rect, monitors: readonly Monitor[]): Rectangle {
  if (!monitors[0]?.within) return windowBoundsOver(area);
  return union(
    monitors.flatMap((monitor) => {
      const [part, bounds] = [intersect(area, monitor.bounds), windowBoundsOn(monitor)];
      return part ? translate(project(part, monitor.bounds, bounds), bounds.x, bounds.y) : [];
    }),
  );
}

/** A border around an area that is being captured, and a bar beside it, or in it where there is no room. */
export class AreaBar {
  /** Tells when `bounds` have changed, before the bar is there. */
  readonly moves = new Listeners();
  readonly isInside: boolean;
  bounds: Rectangle;
  private readonly inside: Rectangle;
  private outline: Outline | undefined;
  private page: Page | undefined;

  /** `edge` is where it lies when it is in the area. */
  constructor(
    area: Rect,
    monitors: readonly Monitor[],
    size: Size,
    private edge: Edge,
  ) {
    this.inside = inflate(placeOf(area, monitors), GAP);
    const outside = this.placeOutside(size);
    this.isInside = !outside;
    this.bounds = outside ?? this.placeInside(size);
  }

  showBorder(title: string, colour: string): void {
    (this.outline ??= new Outline(this.inside, BORDER, title, colour)).show(colour);
  }

  /** The bar's page, which is opened if it is not there. */
  open(name: string, title: string, handlers: Handlers): Page {
    if (this.page) return this.page;
    const page = (this.page = openFloatingPage(name, title, this.bounds, {
      ...handlers,
      'page:measured': ({ width }) => this.widen(width),
    }));
    // Only once it can be pressed.
    void Promise.all([forbidShadow(nativeId(page.window)), page.caughtUp()]).then(() =>
      page.showWithoutFocus(),
    );
    return page;
  }

  /** For longer words. It never narrows again, so its buttons stay where they are, and never enters the area. */
  widen(width: number): void {
    if (width <= this.bounds.width + ROUNDING) return;
    const size = { width, height: this.bounds.height };
    this.moveTo(this.isInside ? this.placeInside(size) : (this.placeOutside(size) ?? this.bounds));
  }

  /** One that lies in the area goes to its other edge. */
  moveAcross(): void {
    this.edge = this.edge === 'top' ? 'bottom' : 'top';
    if (this.isInside) this.moveTo(this.placeInside(this.bounds));
  }

  /** False when there was none. */
  async closeBar(): Promise<boolean> {
    const { page } = this;
    this.page = undefined;
    page?.close();
    await page?.closed;
    return page !== undefined;
  }

  close(): void {
    this.page?.close();
    this.outline?.close();
  }

  private moveTo(bounds: Rectangle): void {
    this.bounds = bounds;
    this.moves.tell();
    if (this.page?.isOpen) this.page.window.setBounds(bounds);
  }

  private placeOutside(size: Size): Rectangle | null {
    const displays = screen.getAllDisplays();
    const placeIn = (part: 'workArea' | 'bounds'): Rectangle | null =>
      placeBar(
        inflate(this.inside, BORDER),
        displays.map((display) => display[part]),
        size,
      );
    // A click on the taskbar raises that over whatever lies on it.
    return placeIn('workArea') ?? placeIn('bounds');
  }

  /** On one monitor, and clear of its taskbar. */
  private placeInside({ width, height }: Size): Rectangle {
    const { workArea } = screen.getDisplayMatching(this.inside);
    const room = intersect(this.inside, inflate(workArea, GAP)) ?? workArea;
    const y = this.edge === 'top' ? room.y + FROM_EDGE : bottom(room) - FROM_EDGE - height;
    return keepInside({ x: Math.round(centre(room).x - width / 2), y, width, height }, workArea);
  }
}
