import { createBitmap, pixelWords, toRgba } from '../bitmap.ts';
import type { Size } from '../geometry.ts';
import { bytesSource, type ByteSource } from './bytes.ts';
import { bandsOf, lazyPicture, pictureFrom, type Picture } from './picture.ts';

/** Degrees clockwise. */
export const ROTATIONS = [90, 180, 270] as const;
export type Rotation = (typeof ROTATIONS)[number];

/** Somewhere to keep this many bytes, which need not be memory. */
export type CreateStore = (bytes: number) => ByteSource & { append(bytes: Uint8Array): void };

export const memoryStore: CreateStore = (size) => {
  const memory = new Uint8Array(size);
  let filled = 0;
  return {
    ...bytesSource(memory),
    append(bytes) {
      memory.set(bytes, filled);
      filled += bytes.length;
    },
  };
};

/** How much of a picture is turned at a time. */
const BLOCK_PIXELS = 2 ** 22;
/** Rows turned side by side, so that each write fills a line of the processor's cache. */
const ROWS_TOGETHER = 16;

export const rotatedSize = ({ width, height }: Size, rotation?: Rotation): Size =>
  rotation === 90 || rotation === 270 ? { width: height, height: width } : { width, height };

function upsideDown(picture: Picture): Picture {
  return pictureFrom(picture, async (top, count) => {
    const band = toRgba(await picture.read(picture.height - top - count, count));
    const result = createBitmap(band, 'rgba');
    pixelWords(result).set(pixelWords(band));
    pixelWords(result).reverse();
    return result;
  });
}

/** Rows `top` to `top + count` of the picture, turned, into `block`. */
async function turnBlock(
  picture: Picture,
  top: number,
  count: number,
  clockwise: boolean,
  block: Uint32Array,
): Promise<void> {
  const { width } = picture;
  const [corner, nextColumn, nextRow] = clockwise ? [count - 1, count, -1] : [(width - 1) * count, -count, 1];
  for (const [start, rows] of bandsOf({ width, height: count })) {
    const words = pixelWords(toRgba(await picture.read(top + start, rows)));
    for (let first = 0; first < rows; first += ROWS_TOGETHER) {
      const end = Math.min(rows, first + ROWS_TOGETHER);
      for (let x = 0; x < width; x++) {
        const to = corner + x * nextColumn + start * nextRow;
        for (let y = first; y < end; y++) block[to + y * nextRow] = words[y * width + x]!;
      }
    }
  }
}

/** A row of the result needs every row of the picture. So blocks of rows are turned and stored, to be read across. */
function quarterTurned(picture: Picture, clockwise: boolean, createStore: CreateStore): Picture {
  const { width, height, opaque, density } = picture;
  const facts = { width: height, height: width, opaque, density: density && { x: density.y, y: density.x } };
  const step = Math.min(height, Math.ceil(BLOCK_PIXELS / width));
  return lazyPicture(facts, async () => {
    const store = createStore(width * height * 4);
    const block = new Uint32Array(width * step);
    for (let top = 0; top < height; top += step) {
      const count = Math.min(step, height - top);
      await turnBlock(picture, top, count, clockwise, block);
      store.append(new Uint8Array(block.buffer, 0, width * count * 4));
    }
    return pictureFrom(facts, (first, rows) => {
      const band = createBitmap({ width: height, height: rows }, 'rgba');
      for (let top = 0; top < height; top += step) {
        const count = Math.min(step, height - top);
        const part = store.read((top * width + first * count) * 4, rows * count * 4);
        const left = clockwise ? height - top - count : top;
        for (let y = 0; y < rows; y++)
          band.data.set(part.subarray(y * count * 4, (y + 1) * count * 4), (y * height + left) * 4);
      }
      return band;
    });
  });
}

export function rotatePicture(picture: Picture, rotation: Rotation, createStore: CreateStore): Picture {
  return rotation === 180 ? upsideDown(picture) : quarterTurned(picture, rotation === 90, createStore);
}
