import { compose, toRgba, type Bitmap, type PlacedBitmap } from '../../core/bitmap.ts';
import type { Annotation } from '../../core/document.ts';
import { bottom, intersect, right, type Rect } from '../../core/geometry.ts';
import type { Canvas2D } from './shape.ts';
import { boundsOf, shapeOf } from './shapes/index.ts';

// The screen and the export paint the same tiles with the same code, so they agree to the bit. A change
// repaints only the tiles that it touches, and no canvas ever has to be as large as the picture.

export const TILE_SIZE = 256;

/** Keeps the canvas on the CPU, whose antialiasing does not depend on the graphics card. */
export const TILE_CONTEXT: CanvasRenderingContext2DSettings = { willReadFrequently: true };

export interface Tile {
  readonly rect: Rect;
  readonly annotations: readonly Annotation[];
}

/** The tiles in `area` that annotations touch. */
export function annotatedTiles(annotations: readonly Annotation[], area: Rect): Tile[] {
  const tiles = new Map<string, { rect: Rect; annotations: Annotation[] }>();
  const snap = (value: number): number => Math.floor(value / TILE_SIZE) * TILE_SIZE;
  for (const annotation of annotations) {
    const part = intersect(boundsOf(annotation), area);
    if (!part) continue;
    for (let y = snap(part.y); y < bottom(part); y += TILE_SIZE) {
      for (let x = snap(part.x); x < right(part); x += TILE_SIZE) {
        const key = `${x},${y}`;
        const tile = tiles.get(key) ?? {
          rect: { x, y, width: TILE_SIZE, height: TILE_SIZE },
          annotations: [],
        };
        tile.annotations.push(annotation);
        tiles.set(key, tile);
      }
    }
  }
  return [...tiles.values()];
}

export function toImageData(bitmap: Bitmap): ImageData {
  const { data, width, height } = toRgba(bitmap);
  return new ImageData(
    new Uint8ClampedArray(data.buffer as ArrayBuffer, data.byteOffset, data.length),
    width,
    height,
  );
}

export function paintTile(
  context: Canvas2D,
  source: readonly PlacedBitmap[],
  { rect, annotations }: Tile,
): void {
  context.putImageData(toImageData(compose(source, rect)), 0, 0);
  for (const annotation of annotations) {
    context.save();
    context.translate(-rect.x, -rect.y);
    shapeOf(annotation).paint(context, annotation);
    context.restore();
  }
}
