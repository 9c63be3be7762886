import * as v from 'valibot';
import type { PlacedBitmap } from '../bitmap.ts';
import type { Point, Rect } from '../geometry.ts';
import { answering } from './request.ts';

export interface FrozenScreen extends PlacedBitmap {
  /** The monitor's width as the window system counts it, in CSS pixels. */
  readonly cssWidth: number;
}

export interface OverlayStart {
  readonly snipId: number;
  /** In the order of the overlay's windows. */
  readonly screens: readonly FrozenScreen[];
  readonly pointer: Point;
  readonly selection: Rect | null;
}

export const overlayRequests = {
  /** The frozen screens of this snip are painted, so the windows may show. */
  'overlay:painted': answering().to(v.number()),
};

export interface OverlayEvents {
  /** How many windows the page needs, its own included. */
  'overlay:windows': number;
  'overlay:start': OverlayStart;
  'overlay:clear': null;
}

/** The name under which the overlay page opens the window of another monitor. */
export const overlayWindowName = (index: number): string => `monitor-${index}`;
