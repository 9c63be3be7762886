import { shallow } from 'zustand/shallow';
import type { Bitmap, PlacedBitmap } from '../../core/pixels/bitmap.ts';
import type { Annotation, SnipDocument } from '../../core/document/document.ts';
import { blendOver } from '../../core/document/effects.ts';
import { litRects, paintGround } from '../../core/document/flatten.ts';
import { sampled, type PaintMarks } from '../../core/document/sampling.ts';
import { bottom, containsRect, intersect, right, type Rect } from '../../core/pixels/geometry.ts';
import { readPixels, TILE_SIZE, tileContext } from '../shared/image-data.ts';
import type { Canvas2D, Tile } from './shape.ts';
import { boundsOf, shapeOf } from './shapes/index.ts';

// The screen and the export paint the same tiles with the same code, so they agree to the bit. A change
// repaints only the tiles that it touches, and no canvas ever has to be as large as the picture.

const GROUND_KINDS = new Set<Annotation['kind']>(['redact', 'erase', 'invert', 'spotlight']);

export const snapDown = (value: number, step: number): number => Math.floor(value / step) * step;

function forEachSquare(area: Rect, visit: (square: Rect, key: string) => void): void {
  for (let y = snapDown(area.y, TILE_SIZE); y < bottom(area); y += TILE_SIZE) {
    for (let x = snapDown(area.x, TILE_SIZE); x < right(area); x += TILE_SIZE) {
      visit({ x, y, width: TILE_SIZE, height: TILE_SIZE }, `${x},${y}`);
    }
  }
}

const knownMisses = new WeakMap<Annotation, Map<string, boolean>>();

function misses(annotation: Annotation, square: Rect, key: string): boolean {
  const known = knownMisses.get(annotation) ?? new Map<string, boolean>();
  const missed = known.get(key) ?? shapeOf(annotation).misses?.(annotation, square) ?? false;
  knownMisses.set(annotation, known.set(key, missed));
  return missed;
}

function tileOf(rect: Rect, annotations: readonly Annotation[], lights: readonly Rect[]): Tile {
  if (!lights.some((light) => containsRect(light, rect)))
    return { rect, annotations, dimmed: lights.length > 0 };
  // Wholly lit, so it need not be painted again while the spotlight is dragged.
  return { rect, annotations: annotations.filter(({ kind }) => kind !== 'spotlight'), dimmed: false };
}

/** Every tile that meets `area`. */
export function tilesIn(annotations: readonly Annotation[], area: Rect): Tile[] {
  const squares = new Map<string, { rect: Rect; touching: Annotation[] }>();
  forEachSquare(area, (rect, key) => squares.set(key, { rect, touching: [] }));
  for (const annotation of annotations) {
    const part = intersect(boundsOf(annotation), area);
    if (!part) continue;
    forEachSquare(part, (square, key) => {
      if (!misses(annotation, square, key)) squares.get(key)!.touching.push(annotation);
    });
  }
  const lights = litRects(annotations);
  return [...squares.values()].map(({ rect, touching }) => tileOf(rect, touching, lights));
}

/** Whether a tile painted as `before` may stand for `after`. */
export function looksAlike(before: Tile, after: Tile, roughly: boolean): boolean {
  if (before.dimmed !== after.dimmed || before.annotations.length !== after.annotations.length) return false;
  return after.annotations.every((annotation, index) => {
    const earlier = before.annotations[index]!;
    if (earlier === annotation) return true;
    return (
      earlier.kind === annotation.kind &&
      shapeOf(annotation).alike?.(earlier, annotation, after.rect, roughly)
    );
  });
}

/** One canvas for tiles, and one for what a lens shows, which is painted in the midst of a tile. */
const canvases: Partial<Record<'tile' | 'lens', Canvas2D>> = {};

const paintInLens: PaintMarks = (annotations, rect) =>
  paintMarks({ rect, annotations, dimmed: false }, 'lens');

function paintMarks(tile: Tile, canvas: keyof typeof canvases = 'tile'): PlacedBitmap | null {
  const first = tile.annotations.findIndex(({ kind }) => !GROUND_KINDS.has(kind));
  if (first < 0) return null;
  const marks = (canvases[canvas] ??= tileContext());
  marks.clearRect(0, 0, TILE_SIZE, TILE_SIZE);
  for (const annotation of tile.annotations.slice(first)) {
    marks.save();
    marks.translate(-tile.rect.x, -tile.rect.y);
    shapeOf(annotation).paint(marks, annotation, tile, paintInLens);
    marks.restore();
  }
  return readPixels(marks, tile.rect);
}

/** The marks of the tiles that a drag has come through, by the tile's place. */
export type KeptMarks = Map<
  string,
  { readonly of: readonly Annotation[]; readonly layer: PlacedBitmap | null }
>;

/** 64 MB. */
const MAX_KEPT_TILES = 256;

/** A moving spotlight changes no mark, but for the pictures that it dims. */
function marksUnderSpotlight(tile: Tile, kept: KeptMarks): PlacedBitmap | null {
  if (tile.annotations.some(({ kind }) => kind === 'image' || kind === 'magnifier')) return paintMarks(tile);
  const key = `${tile.rect.x},${tile.rect.y}`;
  const of = tile.annotations.filter(({ kind }) => kind !== 'spotlight');
  const before = kept.get(key);
  if (before && shallow(before.of, of)) return before.layer;
  if (kept.size >= MAX_KEPT_TILES) kept.clear();
  const layer = paintMarks(tile);
  kept.set(key, { of, layer });
  return layer;
}

/** The tile as `flatten` will make it. */
export function paintTile(
  source: readonly PlacedBitmap[],
  tile: Tile,
  memory?: Uint8Array,
  kept?: KeptMarks,
): Bitmap {
  const ground = paintGround(source, tile.rect, tile.annotations, tile.dimmed, memory);
  const layer = kept && tile.dimmed ? marksUnderSpotlight(tile, kept) : paintMarks(tile);
  if (layer) blendOver(ground, layer);
  return ground.bitmap;
}

/** An area no larger than a tile, as it shows. */
export function paintArea(
  source: readonly PlacedBitmap[],
  annotations: readonly Annotation[],
  area: Rect,
): Bitmap {
  const touching = annotations.filter((annotation) => intersect(boundsOf(annotation), area));
  return paintTile(source, tileOf(area, touching, litRects(annotations)));
}

/** The marks of a document, for `flatten` to lay over the source. */
export function paintPatches(source: readonly PlacedBitmap[], document: SnipDocument): PlacedBitmap[] {
  return tilesIn(sampled(source, document), document.crop).flatMap((tile) => paintMarks(tile) ?? []);
}
