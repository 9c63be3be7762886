import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { bytesSource, type ByteSource } from '../../core/pixels/raster/bytes.ts';
import { MAX_WHOLE_PIXELS } from '../../core/pixels/raster/picture.ts';
import { naming } from './errors.ts';
import { flattened } from './flattened.ts';
import type { Loss } from './losses.ts';

export { MAX_WHOLE_PIXELS };

export interface DecodeOptions {
  /** Leave the pixels of a picture with an RGB profile as they are, and give the profile with them. */
  readonly keepProfile?: boolean;
  /** Chromium gives a pasted PNG a profile made from its gamma, where that only stood for sRGB. */
  readonly isPasted?: boolean;
  /** Hears the size before the pixels are read. */
  readonly onSize?: (size: Size) => void;
  /** May hear of the result's first `count` rows before the rest is read. */
  readonly onRows?: (bitmap: Bitmap, count: number) => void;
}

export interface Decoded {
  readonly bitmap: Bitmap;
  /** The ICC profile that the pixels are in, unless that is sRGB. */
  readonly profile?: Uint8Array;
  readonly losses: readonly Loss[];
}

async function decode(source: ByteSource, options: DecodeOptions = {}): Promise<Decoded> {
  const { keepProfile, isPasted } = options;
  const [{ openPicture }, { inSrgb, profileOf }, { lossesOf }] = await Promise.all([
    import('./open.ts'),
    import('./colour/srgb.ts'),
    import('./losses.ts'),
  ]);
  let onRows: DecodeOptions['onRows'];
  const stored = openPicture(await flattened(source), {
    maxPixels: MAX_WHOLE_PIXELS,
    onRows: (bitmap, count) => onRows?.(bitmap, count),
  });
  try {
    options.onSize?.({ width: stored.width, height: stored.height });
    const profile = await profileOf(stored);
    const isKept = keepProfile && profile?.channels === 3 && !profile.isSrgb;
    const isUnchanged = isKept || (isPasted && profile?.isNearlySrgb);
    const picture = isUnchanged ? stored : inSrgb(stored, profile);
    if (picture === stored) onRows = options.onRows;
    return {
      bitmap: await picture.read(0, stored.height),
      profile: isKept ? stored.profile : undefined,
      losses: lossesOf(stored, profile),
    };
  } finally {
    stored.close();
  }
}

/**
 * A picture in any format that opens, known by its bytes, as upright RGBA in sRGB. A bad one, or one of over
 * `MAX_WHOLE_PIXELS`, gets a `PictureError`.
 */
export const decodeBytes = (bytes: Uint8Array, options?: DecodeOptions): Promise<Decoded> =>
  decode(bytesSource(bytes), options);

/** As `decodeBytes`. An error's message starts with the path. */
export function decodeFile(path: string, options?: DecodeOptions): Promise<Decoded> {
  return naming(path, async () => {
    const [{ openSource }, { checkStart }] = await Promise.all([import('./source.ts'), import('./open.ts')]);
    const source = await openSource(path, { check: checkStart });
    return decode(source, options).finally(() => source.close());
  });
}

export const decodeImage = async (bytes: Uint8Array): Promise<Bitmap> => (await decodeBytes(bytes)).bitmap;

export const readImage = async (path: string): Promise<Bitmap> => (await decodeFile(path)).bitmap;
