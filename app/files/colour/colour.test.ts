import { describe, expect, it } from 'vitest';
import { codedColours } from '../../../core/formats/coded-colours.ts';
import { bytesSource } from '../../../core/pixels/raster/bytes.ts';
import { largestDifference } from '../../../e2e/support/pictures/bmp-variants.ts';
import { isFullRun } from '../../../e2e/support/full-run.ts';
import { gradient } from '../../../e2e/support/pictures/gradient.ts';
import { madeBy, magick, PROFILES } from '../../../e2e/support/pictures/other-writers.ts';
import { countDifferences, readPicture, solid } from '../../../e2e/support/pictures/pictures.ts';
import { decodeBytes, decodeImage } from '../decode.ts';
import { encodeImage } from '../encode.ts';
import { inspect } from '../inspect.ts';
import { encodeChunk } from '../png/chunks.ts';
import { withProfile } from './embed.ts';

const sample = gradient({ width: 40, height: 30 }, 1);
const png = await encodeImage(sample, 'png');
const withChunk = (file, type, data) =>
  Buffer.concat([file.subarray(0, 33), encodeChunk(type, data), file.subarray(33)]);
const PILLOW = `import io; from PIL import Image, ImageCms as C; i = Image.open('file')
p = C.ImageCmsProfile(io.BytesIO(i.info['icc_profile']))
C.profileToProfile(i, p, C.createProfile('sRGB'), outputMode='RGB', flags=0x400).save('out', 'BMP')`;
// ImageMagick leaves a press's black grey.
const lookOf = async (file, isCmyk) =>
  readPicture(
    await madeBy(
      isCmyk ? `/usr/bin/python3 -c "${PILLOW}"` : `convert file -profile ${PROFILES.srgb} -strip png32:-`,
      { file },
    ),
  );
const report = (file) => inspect(async () => bytesSource(file));

describe.runIf(process.platform === 'linux')('a colour profile', () => {
  const cmyk = `-alpha off -profile ${PROFILES.srgb} -profile ${PROFILES.cmyk}`;

  it.each([
    [`-profile ${PROFILES.adobe} png:-`, 2],
    [`${cmyk} -quality 98 jpeg:-`, 8],
    ...(isFullRun
      ? [
          [`-alpha set -channel A -evaluate set 50% +channel -profile ${PROFILES.adobe} png:-`, 2],
          [`-profile ${PROFILES.adobe} -quality 98 jpeg:-`, 10],
          [`-profile ${PROFILES.adobe} -define webp:lossless=true webp:-`, 2],
          [`-profile ${PROFILES.adobe} tiff:-`, 2],
          [`-profile ${PROFILES.adobe} gif:-`, 2],
          [`-alpha off -colorspace gray -profile ${PROFILES.grey} tiff:-`, 2],
          [`${cmyk} tiff:-`, 3],
          [`${cmyk} -quality 98 -interlace JPEG jpeg:-`, 8],
        ]
      : []),
  ])('from %s is applied as another program applies it, and info names it', async (line, allowed) => {
    const file = await magick(sample, line);
    const { bitmap, losses } = await decodeBytes(file);
    expect(largestDifference(bitmap, await lookOf(file, line.includes(cmyk)))).toBeLessThanOrEqual(allowed);
    expect(largestDifference(bitmap, await readPicture(file))).toBeGreaterThan(allowed);
    expect(losses).toEqual([]);
    expect(await report(file)).toMatchObject({
      problems: [],
      profile: expect.stringMatching(/Adobe|CMYK|Gr[ae]y/i),
    });
  });

  it.each([PROFILES.srgb, '/usr/share/color/icc/sRGB.icc'])(
    '%s changes no pixel and needs no warning',
    async (path) => {
      const file = await madeBy(
        `/usr/bin/python3 -c "from PIL import Image; Image.open('in.png').save('out', 'PNG', icc_profile=open('${path}', 'rb').read())"`,
        { 'in.png': png },
      );
      expect(countDifferences(await decodeImage(file), sample)).toBe(0);
      expect(await report(file)).toMatchObject({ ok: true, problems: [] });
    },
  );

  it('that is damaged leaves the pixels as they are, with a warning', async () => {
    for (const file of [
      withChunk(png, 'iCCP', Buffer.from('x\0\0junk')),
      withProfile(png, 'png', sample, Buffer.alloc(300, 7)),
    ]) {
      const { bitmap, losses } = await decodeBytes(file);
      expect(countDifferences(bitmap, sample)).toBe(0);
      expect(losses).toEqual([{ code: 'profile-ignored', message: { id: 'picture.damagedProfile' } }]);
    }
  });

  it('may be named by number, in a PNG or an AVIF', async () => {
    // CSS Color 4 gives #008000 as color(display-p3 0.21604 0.49418 0.13151).
    const green = await encodeImage(solid({ width: 4, height: 4 }, [55, 126, 34]), 'png');
    const avif = await madeBy('avifenc -s 10 -l --cicp 12/13/0 in.png a.avif >log; cat a.avif', {
      'in.png': green,
    });
    for (const file of [avif, withChunk(green, 'cICP', Uint8Array.of(12, 13, 0, 1))])
      expect(
        largestDifference(await decodeImage(file), solid({ width: 4, height: 4 }, [0, 128, 0])),
      ).toBeLessThanOrEqual(2);
  });

  it.each(['png', 'jpeg', 'webp'])('that is put in a %s is found there by Pillow', async (format) => {
    // Long enough to take several of JPEG's segments.
    const profile = Buffer.concat([codedColours(12, 13).profile, Buffer.alloc(140_001, 1)]);
    const file = withProfile(await encodeImage(sample, format), format, sample, profile);
    const script =
      "import sys; from PIL import Image; i = Image.open('file'); i.load(); sys.stdout.buffer.write(i.info['icc_profile'])";
    expect((await madeBy(`/usr/bin/python3 -c "${script}"`, { file })).equals(profile)).toBe(true);
  });
});
