// Compares a scrolling capture with Chromium's own full-page screenshot.
import { pixelWords, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import { contains, inflate, intersect, right, translate, type Rect } from '../../../core/pixels/geometry.ts';

export interface Reference {
  /** Without the floats. */
  readonly picture: Bitmap;
  /** Of the page, without its scroll bar. */
  readonly width: number;
  /** Where each lies in the window. */
  readonly floats: readonly { readonly rect: Rect; readonly colour: readonly number[] }[];
  readonly sideBars: readonly Rect[];
  /** Videos and banners, whose pixels are those of any moment. */
  readonly playing: readonly Rect[];
  /** No two screenshots agree on where a fixed gradient lies, so there only the ink is compared. */
  readonly hasGradient: boolean;
}

/** Chromium's own screenshots of one page differ by this much, in shadows and on curves. */
const ROUNDING = 8;
/** The pixels that may differ by more: less than a letter has. */
const STRAY_PIXELS = 12;
const SHADOW = 32;
/** The step between neighbours that is ink on any gradient, and the one that is surely none. */
const INK = { sure: 90, none: 20 };
/** A step in the gradient that would show as a seam. */
const SEAM = 5;

const gap = (a: number, b: number): number =>
  a === b ? 0 : Math.max(...[0, 8, 16].map((shift) => Math.abs(((a >> shift) & 255) - ((b >> shift) & 255))));

/** Where a float shows, by its colour. */
function sightingsOf(
  { rect, colour: [red = 0, green = 0, blue = 0] }: Reference['floats'][number],
  picture: Bitmap,
): Rect[] {
  const [words, colour] = [pixelWords(picture), red | (green << 8) | (blue << 16)];
  const found: Rect[] = [];
  for (let y = 0; y < picture.height; y++) {
    const row = words.subarray(y * picture.width + rect.x, y * picture.width + right(rect));
    if (row.filter((word) => gap(word, colour) <= 1).length < 4) continue;
    const start = found.at(-1)?.y ?? -Infinity;
    if (y > start + rect.height) found.push({ ...rect, y, height: 1 });
    else found.push({ ...found.pop()!, height: y + 1 - start });
  }
  return found;
}

/** What is wrong with `captured`, which was taken through `selection` of a window `height` high. Empty when it is right. */
export function faultsOf(captured: Bitmap, reference: Reference, selection: Rect, height: number): string[] {
  const picture = toRgba(captured);
  const expected = reference.picture.height - height + selection.height;
  // A page's height need not be a whole number of pixels.
  if (Math.abs(picture.height - expected) > 2) return [`${picture.height} rows for ${expected}`];
  const faults: string[] = [];
  const inPicture = (rect: Rect): Rect => translate(rect, -selection.x, -selection.y);
  const excused = reference.playing.map((rect) => inflate(inPicture(rect), 2));
  // Of a side bar, only the part that was selected may show.
  if (selection.height < height) excused.push(...reference.sideBars.map(inPicture));
  for (const float of reference.floats) {
    const found = sightingsOf({ ...float, rect: inPicture(float.rect) }, picture);
    const isSelected = intersect(float.rect, selection) !== null;
    if (found.length > Number(isSelected)) faults.push(`a float shows ${found.length} times`);
    if (selection.height === height && found.some((rect) => rect.height < float.rect.height - 4))
      faults.push('a float is cut');
    excused.push(...found.map((rect) => inflate(rect, SHADOW)));
  }
  const [ours, theirs] = [pixelWords(picture), pixelWords(reference.picture)];
  const wrong: number[] = [];
  for (let y = 1; y < Math.min(picture.height, expected) - 2; y++)
    for (let x = 0; x < Math.min(picture.width, reference.width - selection.x) - 1; x++) {
      const [i, j] = [y * picture.width + x, (y + selection.y) * reference.picture.width + x + selection.x];
      if (ours[i] === theirs[j]) continue;
      let isWrong = gap(ours[i]!, theirs[j]!) > ROUNDING;
      if (reference.hasGradient) {
        const [a, b] = [
          gap(ours[i]!, ours[i - picture.width]!),
          gap(theirs[j]!, theirs[j - reference.picture.width]!),
        ];
        isWrong =
          (Math.max(a, b) > INK.sure && Math.min(a, b) < INK.none) ||
          (a > SEAM &&
            b === 0 &&
            isStep(ours, i, picture.width) &&
            isBare(theirs, j, reference.picture.width));
      }
      if (isWrong && !excused.some((rect) => contains(rect, { x, y }))) wrong.push(i);
    }
  const place = (i: number): string => `${i % picture.width},${Math.floor(i / picture.width)}`;
  if (wrong.length > STRAY_PIXELS)
    faults.push(`${wrong.length} pixels differ, from ${place(wrong[0]!)} to ${place(wrong.at(-1)!)}`);
  return faults;
}

/** Not a thin rule, which one part of a gradient can hide and another show. */
const isStep = (words: Uint32Array, i: number, width: number): boolean =>
  gap(words[i + 2 * width]!, words[i - width]!) > SEAM && gap(words[i]!, words[i - 3 * width] ?? 0) > SEAM;

const isBare = (words: Uint32Array, i: number, width: number): boolean =>
  [-2 * width, width, -1, 1].every((step) => gap(words[i]!, words[i + step] ?? 0) <= 2);
