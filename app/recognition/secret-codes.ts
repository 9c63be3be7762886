import { inflate, intersect, translate, type Rect } from '../../core/pixels/geometry.ts';
import type { Grey, OpaqueImage } from '../../core/recognition/image.ts';
import type { Wanted } from '../../core/recognition/secrets/find.ts';
import { secretKindOf } from '../../core/recognition/secrets/in-codes.ts';
import type { Secret } from '../../core/recognition/types.ts';
import { readCodes } from './codes.ts';

/** Around a code's corners as the reader gives them. */
const MARGIN = 3;
const MOST_ROUNDS = 4;
const OPAQUE = 0xff000000;

function partOf({ width, data }: Grey, area: Rect, covered: readonly Secret[]): OpaqueImage {
  const pixels = new Uint32Array(area.width * area.height);
  for (let y = 0, to = 0; y < area.height; y++)
    for (let x = 0, from = (area.y + y) * width + area.x; x < area.width; x++)
      pixels[to++] = OPAQUE | (data[from++]! * 0x010101);
  for (const box of covered.flatMap((secret) => intersect(secret.box, area) ?? [])) {
    for (let y = box.y - area.y, rows = 0; rows < box.height; y++, rows++)
      pixels.fill(OPAQUE, y * area.width + box.x - area.x, y * area.width + box.x - area.x + box.width);
  }
  return { width: area.width, height: area.height, pixels };
}

/**
 * A glance at the whole picture, then all the looks of `scan` at its `detailed` areas. Each is looked at again once
 * its codes are covered, since a few rows of a bar code are enough to read it.
 */
export async function findSecretCodes(
  grey: Grey,
  detailed: readonly Rect[],
  wanted: Wanted,
): Promise<Secret[]> {
  const whole = { x: 0, y: 0, width: grey.width, height: grey.height };
  const secrets: Secret[] = [];
  for (const area of [whole, ...detailed]) {
    for (let round = 0, count = -1; round < MOST_ROUNDS && count < secrets.length; round++) {
      count = secrets.length;
      for (const code of await readCodes(partOf(grey, area, secrets), () => undefined, {
        glance: area === whole,
      })) {
        const kind = secretKindOf(code, wanted);
        if (kind)
          secrets.push({
            kind,
            box: intersect(inflate(translate(code.box, area.x, area.y), MARGIN), whole)!,
          });
      }
    }
  }
  return secrets;
}
