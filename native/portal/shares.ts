import {
  containsRect,
  intersect,
  keepInside,
  project,
  union,
  type Rect,
  type Size,
} from '../../core/pixels/geometry.ts';
import type { Output } from './outputs.ts';

export interface Layout {
  readonly outputs: readonly Output[];
  /** Of the picture of all monitors, whose pixels an area is given in. */
  readonly size: Size;
}

/** A stream as the portal describes it, in the compositor's scaled units. Either pair may be left out. */
export interface SharedScreen {
  readonly node: number;
  readonly position?: readonly [number, number];
  readonly size?: readonly [number, number];
}

/** What one stream adds to an area. */
export interface Share {
  readonly node: number;
  /** On the desktop. */
  readonly place: Rect;
  /** The same in a frame of the stream, which may have another scale. */
  readonly partOf: (frame: Size) => Rect;
}

/** Null when it could be any of several monitors. */
function logicalBounds({ position, size }: SharedScreen, outputs: readonly Output[]): Rect | null {
  const all = outputs.map(({ logical }) => logical);
  if (all.length === 1) return all[0]!;
  const hasSize = ({ width, height }: Size, scale = 1): boolean =>
    Math.round(width * scale) === size?.[0] && Math.round(height * scale) === size[1];
  const sized = outputs.filter(({ logical, scale }) => hasSize(logical) || hasSize(logical, scale));
  const placed = sized.find(({ logical }) => logical.x === position?.[0] && logical.y === position[1]);
  // Plasma 5 gives no position, and the portal for wlroots says 0,0 of every monitor.
  if (placed ?? sized.length === 1) return (placed ?? sized[0]!).logical;
  return hasSize(union(all)) ? union(all) : null;
}

/** Null unless the streams show all of `area` that lies on a monitor. */
export function sharesOf(
  area: Rect,
  screens: readonly SharedScreen[],
  { outputs, size }: Layout,
): Share[] | null {
  const extent = union(outputs.map(({ logical }) => logical));
  const onDesktop = (logical: Rect): Rect => project(logical, extent, size);
  const shares = screens.flatMap((screen) => {
    const logical = logicalBounds(screen, outputs);
    const bounds = logical && onDesktop(logical);
    const place = bounds && intersect(bounds, area);
    if (!place) return [];
    function partOf(frame: Size): Rect {
      const { x, y, width, height } = project(place!, bounds!, frame);
      const part = { x, y, width: Math.max(1, width), height: Math.max(1, height) };
      return keepInside(part, { x: 0, y: 0, width: frame.width, height: frame.height });
    }
    return [{ node: screen.node, place, partOf }];
  });
  const needed = outputs.flatMap(({ logical }) => intersect(onDesktop(logical), area) ?? []);
  const isWhole = needed.every((part) => shares.some(({ place }) => containsRect(place, part)));
  return isWhole && shares.length > 0 ? shares : null;
}
