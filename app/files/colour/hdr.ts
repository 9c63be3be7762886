import { signalMapper } from '../../../core/pixels/hdr.ts';
import { mapPixels } from '../../../core/pixels/raster/adjust.ts';
import { swapRedAndBlue } from '../../../core/pixels/raster/colour.ts';
import type { Extras, StoredPicture, ToColour } from '../../../core/pixels/raster/extras.ts';
import type { Picture } from '../../../core/pixels/raster/picture.ts';

type Coding = NonNullable<Extras['hdr']>;

function mapperOf(coding: Coding, bits: 8 | 16): ToColour {
  if (!coding.isNarrow) return signalMapper(coding, 2 ** bits - 1);
  const [black, span] = [16 << (bits - 8), 219 << (bits - 8)];
  const map = signalMapper(coding, span);
  const within = (sample: number): number => Math.min(span, Math.max(0, sample - black));
  return (red, green, blue) => map(within(red), within(green), within(blue));
}

/** In sRGB, as an HDR screen is captured. Alpha is kept. */
export function mapHdr(picture: StoredPicture, coding: Coding): Picture {
  if (picture.withDeepSamples) return picture.withDeepSamples(mapperOf(coding, 16));
  const map = mapperOf(coding, 8);
  return mapPixels(
    picture,
    (word) =>
      (word & 0xff000000) | swapRedAndBlue(map(word & 0xff, (word >>> 8) & 0xff, (word >>> 16) & 0xff)),
  );
}
