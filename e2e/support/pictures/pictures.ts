import { createBitmap, pixelWords, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { run } from '../system/processes.ts';

/** Opaque random pixels, the same for the same seed: any shift, scale or blend of them shows. */
export function noise(size: Size, seed: number): Bitmap {
  const bitmap = createBitmap(size, 'rgba');
  const words = pixelWords(bitmap);
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  for (let i = 0; i < words.length; i++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    words[i] = state | 0xff000000;
  }
  return bitmap;
}

export function solid(size: Size, [red, green, blue]: readonly [number, number, number]): Bitmap {
  const bitmap = createBitmap(size, 'rgba');
  pixelWords(bitmap).fill(0xff000000 | (blue << 16) | (green << 8) | red);
  return bitmap;
}

/** Decodes a file, or its bytes, with ImageMagick. `format` is for bytes that do not announce theirs. */
export async function readPicture(source: string | Uint8Array, format?: string): Promise<Bitmap> {
  const [name, input] = typeof source === 'string' ? [source, undefined] : ['-', source];
  const args = [format ? `${format}:${name}` : name, '-depth', '8', '-write', 'info:-', 'rgba:-'];
  const output = await run('convert', ['-format', '%w %h\n', ...args], { input });
  const start = output.indexOf('\n') + 1;
  const [width = 0, height = 0] = output.toString('latin1', 0, start).split(' ').map(Number);
  const bitmap = createBitmap({ width, height }, 'rgba');
  if (output.length - start !== bitmap.data.length) throw new Error(`${name} is not one picture`);
  bitmap.data.set(output.subarray(start));
  return bitmap;
}

export async function writePng(bitmap: Bitmap, path: string): Promise<void> {
  const from = ['-size', `${bitmap.width}x${bitmap.height}`, '-depth', '8', 'rgba:-'];
  // Quality 11 is the fastest compression, with the simplest filter.
  await run('convert', [...from, '-quality', '11', `png32:${path}`], { input: toRgba(bitmap).data });
}

/** What ImageMagick makes of a picture with these options. */
export async function magicked(bitmap: Bitmap, options: string): Promise<Bitmap> {
  const from = ['-size', `${bitmap.width}x${bitmap.height}`, '-depth', '8', 'rgba:-'];
  const args = [...from, ...options.split(' '), '+repage', 'png32:-'];
  return readPicture(await run('convert', args, { input: toRgba(bitmap).data }));
}

/** Red, green, blue and alpha, whatever the bitmap's layout. */
export function pixelAt(bitmap: Bitmap, x: number, y: number): [number, number, number, number] {
  const { width, height, data } = bitmap;
  if (x < 0 || y < 0 || x >= width || y >= height) throw new Error(`${x},${y} is outside ${width}x${height}`);
  const at = (y * width + x) * 4;
  const [first, green, third, alpha] = [data[at]!, data[at + 1]!, data[at + 2]!, data[at + 3]!];
  return bitmap.layout === 'rgba' ? [first, green, third, alpha] : [third, green, first, 255];
}

/** How many pixels differ in any channel, whatever the two layouts. */
export function countDifferences(a: Bitmap, b: Bitmap): number {
  if (a.width !== b.width || a.height !== b.height) {
    throw new Error(`The sizes differ: ${a.width}x${a.height} and ${b.width}x${b.height}`);
  }
  const first = pixelWords(toRgba(a));
  const second = pixelWords(toRgba(b));
  let count = 0;
  for (let i = 0; i < first.length; i++) if (first[i] !== second[i]) count++;
  return count;
}
