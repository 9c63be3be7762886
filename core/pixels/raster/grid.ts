import { createBitmap, toRgba, type Bitmap } from '../bitmap.ts';
import { checkSize, pictureFrom, rowOf, type Picture, type PictureFacts } from './picture.ts';

/** Gives the pictures of tiles `from` up to `to`. Those of the call before are not used again. */
export type OpenTiles = (from: number, to: number) => Promise<readonly Picture[]>;

/**
 * Tiles in reading order as one picture, with one row of them open at a time. A column is as wide as its widest
 * tile and a row as tall as its tallest. A tile lies at the top left of its cell, and the rest is clear.
 */
export function grid(tiles: readonly PictureFacts[], columns: number, openTiles: OpenTiles): Picture {
  const lefts = edges(tiles.map(({ width }, index) => [index % columns, width]));
  const tops = edges(tiles.map(({ height }, index) => [Math.floor(index / columns), height]));
  const size = { width: lefts.at(-1)!, height: tops.at(-1)! };
  checkSize(size);
  const filled = tiles.reduce((sum, { width, height }) => sum + width * height, 0);
  const opaque = filled === size.width * size.height && tiles.every((tile) => tile.opaque);

  let open: { row: number; pictures: readonly Picture[] } | undefined;
  async function paintRow(band: Bitmap, top: number, row: number): Promise<void> {
    if (open?.row !== row) {
      open = undefined;
      open = { row, pictures: await openTiles(row * columns, Math.min(tiles.length, (row + 1) * columns)) };
    }
    const first = Math.max(top, tops[row]!);
    await Promise.all(
      open.pictures.map(async (tile, column) => {
        const count = Math.min(top + band.height, tops[row]! + tile.height) - first;
        if (count <= 0) return;
        const part = toRgba(await tile.read(first - tops[row]!, count));
        for (let y = 0; y < count; y++) rowOf(band, first - top + y).set(rowOf(part, y), lefts[column]);
      }),
    );
  }

  return pictureFrom({ ...size, opaque, density: tiles[0]?.density }, async (top, count) => {
    const band = createBitmap({ width: size.width, height: count }, 'rgba');
    const rows: number[] = [];
    for (let row = rowAt(tops, top); tops[row]! < top + count; row++) rows.push(row);
    // Start with the row that is open, so that a reader going upwards opens each row once too.
    if (!open ? top > 0 : open.row >= rows.at(-1)!) rows.reverse();
    for (const row of rows) await paintRow(band, top, row);
    return band;
  });
}

/** Where each track starts, and where the last ends, given each tile's track and extent. */
function edges(extents: readonly [track: number, extent: number][]): number[] {
  const largest: number[] = [];
  for (const [track, extent] of extents) largest[track] = Math.max(largest[track] ?? 0, extent);
  const result = [0];
  for (const extent of largest) result.push(result.at(-1)! + extent);
  return result;
}

function rowAt(tops: readonly number[], y: number): number {
  let [low, high] = [0, tops.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (tops[middle]! <= y) low = middle;
    else high = middle;
  }
  return low;
}
