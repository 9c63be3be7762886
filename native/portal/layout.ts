import { project, union, type Rect, type Size } from '../../core/pixels/geometry.ts';
import { arrangeMonitors } from '../monitors.ts';
import type { Monitor } from '../types.ts';
import type { Output } from './outputs.ts';

/** Scaled sizes are rounded to whole units, so proportions are a little off. */
const TOLERANCE = 0.005;

const extentOf = (outputs: readonly Output[]): Rect => union(outputs.map(({ logical }) => logical));

/** Portals draw all monitors at the scale of the finest. */
export const largestScale = (outputs: readonly Output[]): number =>
  Math.max(...outputs.map(({ scale }) => scale));

export function expectedSize(outputs: readonly Output[], scale = largestScale(outputs)): Size {
  const { width, height } = extentOf(outputs);
  return { width: Math.round(width * scale), height: Math.round(height * scale) };
}

export function sameShape(a: Size, b: Size): boolean {
  return Math.abs((a.width * b.height) / (a.height * b.width) - 1) <= TOLERANCE;
}

/** The monitors in the picture's pixels. A picture that the outputs do not explain counts as one monitor. */
export function monitorsIn(picture: Size, outputs: readonly Output[]): Monitor[] {
  const whole = extentOf(outputs);
  const within = { width: picture.width, height: picture.height };
  if (!sameShape(whole, picture))
    return [{ name: 'screen', bounds: { x: 0, y: 0, ...within }, primary: true, within }];
  // Wayland knows no primary monitor.
  return arrangeMonitors(
    outputs.map(({ name, logical }, i) => ({
      name,
      bounds: project(logical, whole, picture),
      primary: i === 0,
      within,
    })),
  );
}
