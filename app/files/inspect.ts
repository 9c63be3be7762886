import { readAvifHeader } from '../../core/formats/avif-header.ts';
import { formatMask, type Masks } from '../../core/formats/bmp/bit-fields.ts';
import { readBmpHeader, strideOf, type Compression, type HeaderKind } from '../../core/formats/bmp/header.ts';
import { layOut, type BmpOddity } from '../../core/formats/bmp/layout.ts';
import { english } from '../../core/language/translate.ts';
import type { ByteSource } from '../../core/pixels/raster/bytes.ts';
import { readGifHeader } from '../../core/formats/gif.ts';
import { readIcoHeader } from '../../core/formats/ico.ts';
import { readNetpbmHeader } from '../../core/formats/netpbm.ts';
import { readWebpHeader } from '../../core/formats/webp-header.ts';
import { PictureError, type PictureProblem } from '../../core/pixels/raster/picture-error.ts';
import {
  densityToDpi,
  bandsOf,
  type Density,
  type Picture,
  type PictureFacts,
} from '../../core/pixels/raster/picture.ts';
import { formatOfBytes, openPicture, type InputFormat } from './open.ts';
import { profileOf } from './colour/srgb.ts';
import { readJpegHeader } from './jpeg/header.ts';
import { lossesOf, type Loss } from './losses.ts';
import { readPngHeader } from './png/header.ts';
import { readTiffHeader } from './tiff/header.ts';

export interface Problem {
  /** An error keeps the picture from opening; a warning does not. */
  readonly severity: 'error' | 'warning';
  readonly code: PictureProblem | BmpOddity | Loss['code'];
  readonly message: string;
}

/** What `blitsnip info --json` prints. Every key is always there, null where it is unknown or does not apply. */
export interface PictureReport {
  ok: boolean;
  format: InputFormat | null;
  fileSize: number | null;
  width: number | null;
  height: number | null;
  bpp: number | null;
  alpha: boolean | null;
  dpi: Density | null;
  orientation: number | null;
  profile: string | null;
  header: HeaderKind | null;
  headerSize: number | null;
  fileHeader: boolean | null;
  compression: Compression | 'unknown' | null;
  stride: number | null;
  topDown: boolean | null;
  paletteSize: number | null;
  masks: Record<keyof Masks, string> | null;
  pixelOffset: number | null;
  problems: Problem[];
}

const NOTHING_KNOWN: Omit<PictureReport, 'problems'> = {
  ok: false,
  format: null,
  fileSize: null,
  width: null,
  height: null,
  bpp: null,
  alpha: null,
  dpi: null,
  orientation: null,
  profile: null,
  header: null,
  headerSize: null,
  fileHeader: null,
  compression: null,
  stride: null,
  topDown: null,
  paletteSize: null,
  masks: null,
  pixelOffset: null,
};

/** Learns all it can about a file, up to the first damage. */
export async function inspect(open: () => Promise<ByteSource>): Promise<PictureReport> {
  const report: PictureReport = { ...NOTHING_KNOWN, problems: [] };
  const warn = (code: Problem['code'], message: string): void => {
    if (!report.problems.some((known) => known.code === code))
      report.problems.push({ severity: 'warning', code, message });
  };
  try {
    const source = await open();
    report.fileSize = source.size;
    report.format = formatOfBytes(source);
    for (const facts of headerFacts(source, report.format)) Object.assign(report, facts);
    const picture = openPicture(source, { warn });
    Object.assign(report, commonFacts(picture), { alpha: !picture.opaque });
    const profile = await profileOf(picture);
    report.profile = picture.hdr
      ? `HDR, ${picture.hdr.transfer.toUpperCase()}`
      : profile
        ? profile.name || 'unnamed'
        : null;
    for (const { code, message } of lossesOf(picture, profile)) warn(code, english(message));
    await decodeAll(picture, report.format).finally(() => picture.close());
    report.ok = true;
  } catch (error) {
    if (!(error instanceof PictureError)) throw error;
    report.problems.unshift({ severity: 'error', code: error.problem, message: error.message });
  }
  return report;
}

/** A TIFF is decoded strip by strip. The rest are checked on opening, or decoded in full for their first row. */
async function decodeAll(picture: Picture, format: InputFormat): Promise<void> {
  for (const [top, count] of format === 'tiff' ? bandsOf(picture) : [[0, 1] as const])
    await picture.read(top, count);
}

function commonFacts({ width, height, density }: Omit<PictureFacts, 'opaque'>): Partial<PictureReport> {
  return {
    width,
    height,
    ...(density && { dpi: { x: densityToDpi(density.x), y: densityToDpi(density.y) } }),
  };
}

const HEADER_READERS = {
  png: readPngHeader,
  jpeg: readJpegHeader,
  webp: readWebpHeader,
  gif: readGifHeader,
  tiff: readTiffHeader,
  ico: readIcoHeader,
  avif: readAvifHeader,
  pbm: readNetpbmHeader,
  pgm: readNetpbmHeader,
  ppm: readNetpbmHeader,
};

/** In steps, so that what was learnt before a failure is kept. */
function* headerFacts(source: ByteSource, format: InputFormat): Generator<Partial<PictureReport>> {
  if (format === 'bmp') yield* bmpFacts(source);
  else {
    const header = HEADER_READERS[format](source);
    yield {
      ...commonFacts(header),
      bpp: header.bpp,
      orientation: 'orientation' in header ? header.orientation : null,
    };
  }
}

function* bmpFacts(source: ByteSource): Generator<Partial<PictureReport>> {
  const header = readBmpHeader(source);
  const { width, bpp, compression } = header;
  yield {
    ...commonFacts(header),
    bpp,
    header: header.kind,
    headerSize: header.headerBytes,
    fileHeader: header.file !== null,
    compression: typeof compression === 'number' ? 'unknown' : compression,
    stride: width > 0 && bpp > 0 ? strideOf(width, bpp) : null,
    topDown: !header.bottomUp,
    pixelOffset: header.file?.pixelOffset ?? null,
  };
  const { palette, masks, offset } = layOut(source, header, () => undefined);
  yield {
    paletteSize: palette.length,
    pixelOffset: offset,
    masks: masks && {
      red: formatMask(masks.red),
      green: formatMask(masks.green),
      blue: formatMask(masks.blue),
      alpha: formatMask(masks.alpha),
    },
  };
}
