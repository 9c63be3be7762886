import type { PlacedBitmap } from '../../core/bitmap.ts';
import type { SnipDocument } from '../../core/document.ts';
import { annotatedTiles, paintTile, TILE_CONTEXT, TILE_SIZE } from './painter.ts';

/** The painted tiles of a document, for `flatten` to lay over the source. */
export function paintPatches(
  source: readonly PlacedBitmap[],
  { annotations, crop }: SnipDocument,
): PlacedBitmap[] {
  const context = new OffscreenCanvas(TILE_SIZE, TILE_SIZE).getContext('2d', TILE_CONTEXT)!;
  return annotatedTiles(annotations, crop).map((tile) => {
    paintTile(context, source, tile);
    const { width, height, data } = context.getImageData(0, 0, TILE_SIZE, TILE_SIZE);
    return {
      origin: tile.rect,
      bitmap: { width, height, layout: 'rgba', data: new Uint8Array(data.buffer) },
    };
  });
}
