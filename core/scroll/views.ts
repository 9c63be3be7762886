import type { MotionFrame } from '../motion/frame.ts';
import { createBitmap, type Bitmap } from '../pixels/bitmap.ts';
import { clamp, type Size } from '../pixels/geometry.ts';
import { packScreen, unpackStrip, type PackedStrip } from '../pixels/packed-screen.ts';
import type { Evidence } from './match.ts';
import type { Step } from './step.ts';

/** A frame as a track needs it: upright, and ready to be compared. */
export interface Shot {
  readonly bitmap: Bitmap;
  readonly frame: MotionFrame;
}

/** A frame that is kept, and how it follows the one that was kept before it. */
export interface View {
  /** Counted from 0, in the order added. */
  readonly frame: number;
  /** Packed, since every part of a page is kept two or three times. */
  readonly strips: readonly PackedStrip[];
  /** A guess where it is not sure, or undefined with not even that. */
  readonly distance?: number;
  readonly isSure: boolean;
  /** What placed it, where it is sure. */
  readonly by?: Evidence;
  readonly step?: Step;
  /** The cells that changed while nothing scrolled. */
  readonly restless: readonly number[];
}

/** A view and the row of the result that its top lies on. */
export interface PlacedView extends View {
  readonly at: number;
  /** Its place among all views, in the order taken. */
  readonly index: number;
}

/** Where two frames could not be joined for certain. Both are in the result whole. */
export interface UncertainJoin {
  readonly frame: number;
  /** The first row after the join. */
  readonly at: number;
  /** How many rows from there on probably repeat those before. */
  readonly overlap: number;
}

export const pack = (bitmap: Bitmap): PackedStrip[] => [...packScreen(bitmap)];

export const bytesOf = ({ strips }: View): number =>
  strips.reduce((sum, { runs }) => sum + runs.byteLength, 0);

/** Lays the views out from row 0. At an uncertain join they lie `apart` rows from each other. */
export function layOut(
  views: readonly View[],
  apart: number,
): { placed: PlacedView[]; joins: UncertainJoin[] } {
  const places: number[] = [];
  const joins: UncertainJoin[] = [];
  let [low, high, heading] = [0, 0, 1];
  for (let start = 0; start < views.length;) {
    const run = [0];
    while (views[start + run.length]?.isSure) run.push(run.at(-1)! + views[start + run.length]!.distance!);
    const [least, most] = [Math.min(...run), Math.max(...run)];
    const { frame, distance } = views[start]!;
    heading = Math.sign(distance ?? heading) || 1;
    const origin = start === 0 ? 0 : heading > 0 ? high + apart - least : low - apart - most;
    if (start > 0) {
      const excess = distance === undefined ? 0 : heading * (origin - places.at(-1)! - distance);
      joins.push({
        frame,
        at: heading > 0 ? high + apart : low,
        overlap: Math.max(0, Math.min(apart, excess)),
      });
    }
    for (const place of run) places.push(origin + place);
    [low, high] = [Math.min(low, origin + least), Math.max(high, origin + most)];
    heading = Math.sign(run.at(-1)!) || heading;
    start += run.length;
  }
  return {
    placed: views.map((view, index) => ({ ...view, index, at: places[index]! - low })),
    joins: joins.map((join) => ({ ...join, at: join.at - low })).sort((a, b) => a.at - b.at),
  };
}

/** A row of the result may be made of every view that holds it. */
const UNPACKED = { fewest: 6, most: 16, bytes: 2 ** 27 };

/** Unpacks views, and keeps the last few. */
export class ViewPixels {
  private readonly recent = new Map<View['strips'], Bitmap>();

  constructor(private readonly size: Size) {}

  of({ strips }: View): Bitmap {
    let bitmap = this.recent.get(strips);
    if (!bitmap) {
      bitmap = createBitmap(this.size, 'rgba');
      for (const strip of strips) unpackStrip(strip, bitmap);
    }
    this.recent.delete(strips);
    this.recent.set(strips, bitmap);
    const room = clamp(UNPACKED.bytes / bitmap.data.length, UNPACKED.fewest, UNPACKED.most);
    if (this.recent.size > room) this.recent.delete(this.recent.keys().next().value!);
    return bitmap;
  }
}
