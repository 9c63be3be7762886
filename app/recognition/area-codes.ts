// The codes in one area of a picture. An area that has been looked at is not looked at again.
import { bottom, inflate, intersect, right, translate, type Rect } from '../../core/pixels/geometry.ts';
import { squaresAmong, type CodeArea } from '../../core/recognition/code-areas.ts';
import { coloursIn, type OpaqueImage } from '../../core/recognition/image.ts';
import type { ScannedCode } from '../../core/recognition/types.ts';
import { glanceAtCodes, isLinear, readCodes } from './codes.ts';
import { keyOf, Memo } from './memo.ts';

/** Around a code's corners as the reader gives them. */
export const CODE_MARGIN = 3;
const MOST_ROUNDS = 4;
const BLACK = 0xff000000;

const memo = new Memo<ScannedCode[]>();

export const moved = (codes: readonly ScannedCode[], dx: number, dy: number): ScannedCode[] =>
  codes.map((code) => ({ ...code, box: translate(code.box, dx, dy) }));

/** With `thorough`, also the codes that only the further looks of `scan` bring out. */
export async function codesIn(image: OpaqueImage, area: CodeArea, thorough: boolean): Promise<ScannedCode[]> {
  const { x, y } = area.box;
  const fine = area.fine.flatMap((part) => [part.x - x, part.y - y, part.width, part.height]);
  const key = keyOf(image, area.box, thorough ? [1, ...fine] : []);
  return moved(memo.get(key) ?? memo.set(key, moved(await search(image, area, thorough), -x, -y)), x, y);
}

async function search(
  image: OpaqueImage,
  { box, parts, fine }: CodeArea,
  thorough: boolean,
): Promise<ScannedCode[]> {
  const codes: ScannedCode[] = [];
  const lookAt = async (part: Rect, look: typeof glanceAtCodes): Promise<void> => {
    // A few rows of a bar code are enough to read it, so what is left beside its box is looked at again.
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const found = await look(uncovered(image, part, codes));
      codes.push(...moved(found, part.x, part.y));
      if (!found.some(isLinear)) return;
    }
  };
  await lookAt(box, (part) => glanceAtCodes(part, thorough));
  if (!thorough) return codes;
  for (const square of squaresAmong(parts, image))
    if (!isRead(square, codes)) await lookAt(square, glanceAtCodes);
  for (const part of fine) if (!isRead(part, codes)) await lookAt(part, readCodes);
  return codes;
}

export const isRead = (part: Rect, codes: readonly ScannedCode[]): boolean =>
  codes.some((code) => {
    const shared = intersect(inflate(code.box, 12), part);
    return !isLinear(code) && shared && shared.width * shared.height > 0.9 * part.width * part.height;
  });

export function uncovered(image: OpaqueImage, area: Rect, codes: readonly ScannedCode[]): OpaqueImage {
  const pixels = coloursIn(image, area);
  for (const box of codes.flatMap((code) => intersect(inflate(code.box, CODE_MARGIN), area) ?? [])) {
    for (
      let row = (box.y - area.y) * area.width;
      row < (bottom(box) - area.y) * area.width;
      row += area.width
    )
      pixels.fill(BLACK, row + box.x - area.x, row + right(box) - area.x);
  }
  return { width: area.width, height: area.height, pixels };
}
