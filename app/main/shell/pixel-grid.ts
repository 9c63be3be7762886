import type { Display, Rectangle } from 'electron';
import {
  centre,
  clampPoint,
  distance,
  intersect,
  translate,
  union,
  type Point,
  type Rect,
} from '../../../core/pixels/geometry.ts';

type Placed = Pick<Display, 'bounds' | 'scaleFactor'>;

function scaledOutward({ x, y, width, height }: Rect, by: number): Rect {
  const corner = { x: Math.floor(x * by), y: Math.floor(y * by) };
  return {
    ...corner,
    width: Math.ceil((x + width) * by) - corner.x,
    height: Math.ceil((y + height) * by) - corner.y,
  };
}

/** The physical pixels of one display, or of all where they share a scale, against Electron's units. */
export class PixelGrid {
  constructor(
    private readonly scale: number,
    /** One point, in Electron's units and in pixels. */
    private readonly origin: Point = { x: 0, y: 0 },
    private readonly pixelOrigin: Point = origin,
  ) {}

  /** The smallest window that covers `area`. */
  around(area: Rect): Rectangle {
    const { origin, pixelOrigin, scale } = this;
    const own = translate(area, -pixelOrigin.x, -pixelOrigin.y);
    return translate(scaledOutward(own, 1 / scale), origin.x, origin.y);
  }

  pixelsOf(bounds: Rectangle): Rect {
    const { origin, pixelOrigin, scale } = this;
    const own = translate(bounds, -origin.x, -origin.y);
    return translate(scaledOutward(own, scale), pixelOrigin.x, pixelOrigin.y);
  }

  pixelAt({ x, y }: Point): Point {
    const { origin, pixelOrigin, scale } = this;
    return {
      x: pixelOrigin.x + Math.round((x - origin.x) * scale),
      y: pixelOrigin.y + Math.round((y - origin.y) * scale),
    };
  }
}

/** How much of `rect` lies on `bounds`, or else how far off it is, as a negative number. */
function nearness(rect: Rect, bounds: Rect): number {
  const shared = intersect(rect, bounds);
  return shared ? shared.width * shared.height : -distance(centre(rect), clampPoint(centre(rect), bounds));
}

/**
 * macOS has no pixel grid for the whole desktop. Each display keeps its own scale, and its corner is placed at the
 * largest, which leaves gaps but never an overlap.
 */
export class MacGrids {
  private readonly displays: { grid: PixelGrid; bounds: Rectangle; pixels: Rect }[];

  constructor(displays: readonly Placed[]) {
    const largest = new PixelGrid(Math.max(...displays.map(({ scaleFactor }) => scaleFactor)));
    this.displays = displays.map(({ bounds, scaleFactor }) => {
      const grid = new PixelGrid(scaleFactor, bounds, largest.pixelAt(bounds));
      return { grid, bounds, pixels: grid.pixelsOf(bounds) };
    });
  }

  /** The grid of the display that has most of `rect`, which is a window's `bounds` or an area of `pixels`. */
  gridAt(rect: Rect, unit: 'bounds' | 'pixels'): PixelGrid {
    return this.displays.reduce((best, next) =>
      nearness(rect, next[unit]) > nearness(rect, best[unit]) ? next : best,
    ).grid;
  }

  /** What covers the part of `area` on each display. */
  over(area: Rect): Rectangle {
    const parts = this.displays.flatMap(({ grid, pixels }) => {
      const part = intersect(area, pixels);
      return part ? [grid.around(part)] : [];
    });
    return parts.length > 0 ? union(parts) : this.gridAt(area, 'pixels').around(area);
  }
}
