import { createBitmap, pixelWords, toRgba } from '../../../core/pixels/bitmap.ts';
import type { StoredPicture, ToRgb } from '../../../core/pixels/raster/extras.ts';
import { bandsOf, pictureFrom, rowsOf, type Picture } from '../../../core/pixels/raster/picture.ts';
import { packSamples } from '../../../core/pixels/raster/samples.ts';
import { mapHdr } from './hdr.ts';
import { openProfile, type Profile } from './profile.ts';

/** Undefined when the picture has none, and null when it has one that is damaged or does not fit its pixels. */
export async function profileOf(picture: StoredPicture): Promise<Profile | null | undefined> {
  if (!picture.profile) return undefined;
  const profile = await openProfile(picture.profile);
  return profile && (profile.channels === 4) === (picture.withInks !== undefined) ? profile : null;
}

/** A profile for grey is one curve, which each channel goes through. */
function eachChannel(toSrgb: ToRgb): ToRgb {
  const curve = toSrgb(Uint8Array.from({ length: 256 }, (_, level) => level));
  return (samples) => samples.map((level) => curve[level * 3 + 1]!);
}

/** The picture as its profile or its HDR coding says that it looks, in sRGB. Alpha is kept. */
export function inSrgb(picture: StoredPicture, profile: Profile | null | undefined): Picture {
  if (picture.hdr) return mapHdr(picture, picture.hdr);
  if (!profile || profile.isSrgb) return picture;
  if (picture.withInks) return picture.withInks(profile.toSrgb);
  const toSrgb = profile.channels === 1 ? eachChannel(profile.toSrgb) : profile.toSrgb;
  return pictureFrom(picture, async (top, count) => {
    const result = createBitmap({ width: picture.width, height: count }, 'rgba');
    for (const [start, rows] of bandsOf(result)) {
      const from = pixelWords(toRgba(await picture.read(top + start, rows)));
      const [colours, to] = [toSrgb(packSamples(from, 3)), pixelWords(rowsOf(result, start, rows))];
      for (let i = 0, at = 0; i < to.length; i++, at += 3)
        to[i] = (from[i]! & 0xff000000) | colours[at]! | (colours[at + 1]! << 8) | (colours[at + 2]! << 16);
    }
    return result;
  });
}
