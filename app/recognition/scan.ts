// Every code in a picture. A large one is glanced at, and only its likely parts get the further looks.
import { intersect } from '../../core/pixels/geometry.ts';
import { squaresAmong } from '../../core/recognition/code-areas.ts';
import { partsToEnlarge } from '../../core/recognition/fine-parts.ts';
import type { OpaqueImage } from '../../core/recognition/image.ts';
import { outlinesOf } from '../../core/recognition/outlines.ts';
import type { ScannedCode } from '../../core/recognition/types.ts';
import { isRead, moved, uncovered } from './area-codes.ts';
import { glanceAtCodes, isLinear, readCodes } from './codes.ts';

/** A snip of a code and little else. */
const SMALL_PIXELS = 2 ** 17;

async function codesOfLarge(image: OpaqueImage, onProgress: (done: number) => void): Promise<ScannedCode[]> {
  const seen = await glanceAtCodes(image, true);
  const codes = seen.filter((code) => !isLinear(code));
  const outlines = outlinesOf(image);
  for (const square of squaresAmong(outlines, image).filter((each) => !isRead(each, codes)))
    codes.push(
      ...moved(await glanceAtCodes(uncovered(image, square, codes)), square.x, square.y).filter(
        (code) => !isLinear(code),
      ),
    );
  const parts = partsToEnlarge(
    outlines.filter((outline) => !isRead(outline, codes)),
    seen.filter(isLinear).map(({ box }) => box),
    image,
  );
  for (const [index, part] of parts.entries()) {
    onProgress((index + 1) / (parts.length + 1));
    codes.push(...moved(await readCodes(uncovered(image, part, codes)), part.x, part.y));
  }
  // Some kinds read in both shades.
  return codes.filter(
    ({ text, box }, at) => !codes.slice(0, at).some((code) => code.text === text && intersect(code.box, box)),
  );
}

/** From top to bottom. */
export async function scanPicture(
  image: OpaqueImage,
  onProgress: (done: number) => void,
): Promise<ScannedCode[]> {
  const codes = await (image.pixels.length <= SMALL_PIXELS
    ? readCodes(image)
    : codesOfLarge(image, onProgress));
  return codes.sort(({ box: a }, { box: b }) => (intersect({ ...a, x: b.x }, b) ? a.x - b.x : a.y - b.y));
}
