import type { Size } from '../pixels/geometry.ts';
import type { Frame } from './canvas-schema.ts';

const DARKEST = 0.42;
/** Three box blurs are as good as a Gaussian one. */
const BLURS = 3;

/** How dark the shadow is, from 0 to 255, in square cells from the frame's top left corner. */
export interface Shadow extends Size {
  readonly cell: number;
  readonly darkness: Uint8Array;
}

/** A larger one would end in a hard line at the frame's edge. */
export const shadowSize = ({ shadow, padding }: Frame): number => Math.min(shadow, padding);

/** Averages `count` values, `step` apart from `first` on, each with `radius` neighbours on both sides. */
function blurLine(
  values: Uint8Array,
  copy: Uint8Array,
  first: number,
  step: number,
  count: number,
  radius: number,
): void {
  for (let at = 0; at < count; at++) copy[at] = values[first + at * step]!;
  let sum = 0;
  for (let at = -radius; at < count; at++) {
    if (at + radius < count) sum += copy[at + radius]!;
    if (at > radius) sum -= copy[at - radius - 1]!;
    if (at >= 0) values[first + at * step] = sum / (2 * radius + 1) + 0.5;
  }
}

/** For each cell of a row or column: how much of it the picture covers, and the picture's pixel nearest its middle. */
function cellsAlong(
  count: number,
  cell: number,
  start: number,
  length: number,
): [share: number, pixel: number][] {
  return Array.from({ length: count }, (_, index) => {
    const [from, to] = [Math.max(0, index * cell - start), Math.min(length, (index + 1) * cell - start)];
    return [Math.max(0, to - from) / cell, Math.floor((from + to) / 2)];
  });
}

/**
 * The shadow of whatever shows of a picture, so that of an ellipse is round. `alphaAt` is asked once for each cell.
 * With `maxCells`, a large picture gets a coarser shadow instead of a slower one.
 */
export function castShadow(
  picture: Size,
  frame: Frame,
  alphaAt: (x: number, y: number) => number,
  maxCells = Infinity,
): Shadow {
  const size = shadowSize(frame);
  const outer = { width: picture.width + 2 * frame.padding, height: picture.height + 2 * frame.padding };
  const drop = Math.round(size / 4);
  // The softer it is, the larger its cells can be unseen.
  const finest = size < 8 ? 1 : Math.max(2, Math.floor(size / 12));
  const cell = Math.max(finest, Math.ceil(Math.sqrt((outer.width * outer.height) / maxCells)));
  const [width, height] = [Math.ceil(outer.width / cell), Math.ceil(outer.height / cell)];
  const darkness = new Uint8Array(width * height);
  const columns = cellsAlong(width, cell, frame.padding, picture.width);
  cellsAlong(height, cell, frame.padding + drop, picture.height).forEach(([down, y], row) => {
    if (down === 0) return;
    for (let column = 0; column < width; column++) {
      const [across, x] = columns[column]!;
      if (across > 0) darkness[row * width + column] = alphaAt(x, y) * across * down;
    }
  });

  const radius = Math.round((size - drop) / BLURS / cell);
  const copy = new Uint8Array(Math.max(width, height));
  for (let pass = 0; pass < BLURS; pass++) {
    for (let row = 0; row < height; row++) blurLine(darkness, copy, row * width, 1, width, radius);
    for (let column = 0; column < width; column++) blurLine(darkness, copy, column, width, height, radius);
  }
  for (let at = 0; at < darkness.length; at++) darkness[at] = darkness[at]! * DARKEST + 0.5;
  return { width, height, cell, darkness };
}

/** At a pixel of the framed picture, blended from the four nearest cells. */
export function darknessAt({ width, height, cell, darkness }: Shadow, x: number, y: number): number {
  const across = Math.max(0, (x + 0.5) / cell - 0.5);
  const down = Math.max(0, (y + 0.5) / cell - 0.5);
  const [column, row] = [Math.floor(across), Math.floor(down)];
  const at = row * width + column;
  const beside = column + 1 < width ? 1 : 0;
  const below = row + 1 < height ? at + width : at;
  const upper = darkness[at]! + (darkness[at + beside]! - darkness[at]!) * (across - column);
  const lower = darkness[below]! + (darkness[below + beside]! - darkness[below]!) * (across - column);
  return upper + (lower - upper) * (down - row);
}
