import { clamp, type Point, type Size } from '../pixels/geometry.ts';

/** Where the picture's top left corner is, in physical pixels. Fractions stay, so that zooming back is exact. */
export interface PinPose extends Point {
  readonly zoom: number;
}

/** What is stored of a pin, besides its picture. */
export interface PinLook extends PinPose {
  readonly opacity: number;
}

const ZOOMS = [0.02, 0.05, 0.1, 0.15, 0.25, 0.33, 0.5, 0.67, 0.75, 0.9, 1, 1.1, 1.25, 1.5, 2, 3, 4, 6, 8];
/** Zooming stops before the window gets too costly to draw, or too small to take hold of. */
const LONGER_SIDE = { min: 24, max: 8192 };
const MIN_OPACITY = 0.1;

export function zoomedSize({ width, height }: Size, zoom: number): Size {
  return { width: Math.max(1, Math.round(width * zoom)), height: Math.max(1, Math.round(height * zoom)) };
}

/** 1, unless the picture is too large for a window. */
export const actualZoom = ({ width, height }: Size): number =>
  Math.min(1, LONGER_SIDE.max / Math.max(width, height));

export function nextZoom({ width, height }: Size, zoom: number, direction: 1 | -1): number {
  const next = direction > 0 ? ZOOMS.find((step) => step > zoom) : ZOOMS.findLast((step) => step < zoom);
  if (next === undefined) return zoom;
  const side = Math.max(width, height) * next;
  return (direction > 0 ? side <= LONGER_SIDE.max : side >= LONGER_SIDE.min || next >= 1) ? next : zoom;
}

/** What is under `anchor` stays there. */
export function zoomedAbout(pose: PinPose, zoom: number, anchor: Point): PinPose {
  const factor = zoom / pose.zoom;
  return { x: anchor.x - (anchor.x - pose.x) * factor, y: anchor.y - (anchor.y - pose.y) * factor, zoom };
}

export const nextOpacity = (opacity: number, direction: 1 | -1): number =>
  clamp(Math.round(opacity * 10 + direction) / 10, MIN_OPACITY, 1);
