import { Option, type Command } from 'commander';
import {
  BMP_DEPTHS,
  BMP_HEADERS,
  bmpOptionsProblem,
  MAX_DPI,
  type BmpOptions,
} from '../../core/formats/bmp/options.ts';
import { PAPERS, type Paper } from '../../core/layout/print-layout.ts';
import { bottom, right, type Size } from '../../core/pixels/geometry.ts';
import { adjustedSize, CHANNELS, type Adjustments } from '../../core/pixels/raster/adjust.ts';
import { checkSize } from '../../core/pixels/raster/picture.ts';
import { rotatedSize, ROTATIONS } from '../../core/pixels/raster/rotate.ts';
import type { EncodeOptions } from '../files/encode.ts';
import type { TargetFormat } from '../files/formats.ts';
import {
  formatRegion,
  OUTPUT_FORMAT_NAMES,
  parseChoice,
  parseColour,
  parseCount,
  parseOutputFormat,
  parsePad,
  parseRectangle,
  parseScale,
} from './arguments.ts';
import { UsageError } from './exit.ts';
import { chooseAnyOutput, type Output } from './output.ts';
import { withLanguageOptions, type RecognitionFlags } from './recognition.ts';

export interface PdfFlags extends Pick<RecognitionFlags, 'lang' | 'langDir'>, Pick<BmpOptions, 'dpi'> {
  readonly paper?: Paper;
  /** False leaves the text unread. */
  readonly text?: boolean;
}

/** The flags of every command that writes a picture. */
export interface OutputFlags extends BmpOptions, Adjustments, PdfFlags {
  readonly format?: TargetFormat;
  readonly trim?: boolean;
  readonly quality?: number;
  /** Only commands that read files have these. */
  readonly srgb?: boolean;
  readonly ignoreProfile?: boolean;
  /** `blit`'s. */
  readonly brush?: number;
}

/** Where a picture goes, and how it is changed and encoded on the way. */
export interface Target extends Output<TargetFormat> {
  readonly adjustments: Adjustments;
  /** Plain margins go, after the crop and before the other adjustments. */
  readonly trim?: boolean;
  readonly encoding: EncodeOptions;
  readonly pdf: PdfFlags;
  /** What becomes of the profiles of the pictures that are read. Those that differ are converted, though `keep` is asked. */
  readonly profiles: 'keep' | 'convert' | 'ignore';
}

/** What enlarging may make of a picture: 65,536 by 65,536. A slip of the finger would otherwise fill the disk. */
const MAX_ENLARGED_PIXELS = 2 ** 32;

const PAPER_NAMES = Object.keys(PAPERS) as Paper[];

/** The flags that only some formats can heed. */
const FORMAT_FLAGS: [key: keyof OutputFlags, flag: string, formats: TargetFormat[]][] = [
  ['bpp', '--bpp', ['bmp']],
  ['rgb565', '--rgb565', ['bmp']],
  ['rle', '--rle', ['bmp']],
  ['header', '--header', ['bmp']],
  ['topDown', '--top-down', ['bmp']],
  ['dither', '--dither', ['bmp']],
  ['dpi', '--dpi', ['bmp', 'png', 'pdf']],
  ['quality', '--quality', ['jpeg']],
  ['paper', '--paper', ['pdf']],
  ['text', '--no-text', ['pdf']],
  ['lang', '--lang', ['pdf']],
  ['langDir', '--lang-dir', ['pdf']],
];

/** For the commands that read pictures. */
export const addInputFlags = (command: Command): Command =>
  command
    .option('--srgb', 'convert the colours to sRGB, also where their profile could be kept')
    .addOption(
      new Option('--ignore-profile', 'take the stored values as sRGB, which may change their look').conflicts(
        'srgb',
      ),
    );

export function addOutputFlags(command: Command): Command {
  command
    .optionsGroup('Output:')
    .option('--format <NAME>', `${OUTPUT_FORMAT_NAMES} (default: by extension, else bmp)`, parseOutputFormat)
    .option('--crop <WxH+X+Y>', 'keep only this rectangle', parseRectangle)
    .option('--trim', 'take off plain margins')
    .option('--channel <r|g|b|a>', 'keep one channel, as grey', parseChoice(CHANNELS))
    .option('--gray', 'turn to grey; with --bpp 1, to black and white')
    .option('--invert', 'invert the colours')
    .option('--rotate <90|180|270>', 'turn clockwise by this many degrees', parseChoice(ROTATIONS))
    .option('--scale <50%|WxH>', 'resize; Wx or xH keeps the proportions', parseScale)
    .option('--pad <N>', 'add this many pixels on every side, clear without --background', parsePad)
    .option('--background <RRGGBB>', 'the colour of the padding and behind transparent pixels', parseColour)
    .option(
      '--dpi <N>',
      'the resolution to record in a BMP or PNG, or to lay a PDF out at',
      parseCount(MAX_DPI),
    )
    .option('--quality <N>', 'JPEG quality, 1 to 100 (default: 92)', parseCount(100))
    .optionsGroup('BMP output:')
    .option(
      '--bpp <N>',
      `bits a pixel: ${BMP_DEPTHS.join(', ')} (default: 24; grey: 8)`,
      parseChoice(BMP_DEPTHS),
    )
    .option('--rgb565', '16 bits as 5-6-5 instead of 5-5-5')
    .option('--rle', 'run-length compression, for 4 or 8 bits')
    .option(
      '--header <core|info|v5>',
      'the header (default: info; v5 for 32 bits with alpha)',
      parseChoice(BMP_HEADERS),
    )
    .option('--top-down', 'store the top row first')
    .option('--dither', 'dither where the depth has too few colours')
    .optionsGroup('PDF output:')
    .option(
      '--paper <NAME>',
      `${PAPER_NAMES.join(', ')} (default: by your country)`,
      parseChoice(PAPER_NAMES),
    )
    .option('--no-text', 'do not read the text: quicker, but not searchable');
  return withLanguageOptions(command);
}

function chooseProfiles(format: TargetFormat, flags: OutputFlags): Target['profiles'] {
  if (flags.ignoreProfile) return 'ignore';
  // Few programs heed a profile in a BMP, and a grey picture cannot have an RGB one.
  const holdsProfile = ['png', 'jpeg', 'webp'].includes(format) && !flags.gray && !flags.channel;
  // A colour on the command line is in sRGB, like a second input.
  const addsColour = flags.background !== undefined || flags.brush !== undefined;
  return holdsProfile && !addsColour && !flags.srgb ? 'keep' : 'convert';
}

/** Refuses flags that contradict each other or the format, before any work is done. */
export function chooseTarget(path: string, flags: OutputFlags): Target {
  const output = chooseAnyOutput(path, flags.format);
  for (const [key, flag, formats] of FORMAT_FLAGS) {
    // `text` is true unless its flag is given.
    const isGiven = key === 'text' ? flags.text === false : flags[key] !== undefined;
    if (!isGiven || formats.includes(output.format)) continue;
    throw new UsageError(
      `${flag} is for ${formats.join(', ').replace(/, (?=\w+$)/, ' and ')} output, and this is ${output.format}.`,
    );
  }
  const { bpp, rgb565, rle, header, topDown, dither, dpi, quality, crop, channel, gray, invert } = flags;
  const bmp = { bpp, rgb565, rle, header, topDown, dither, dpi, gray: gray ?? channel !== undefined };
  const problem = bmpOptionsProblem(bmp);
  if (problem) throw new UsageError(problem);
  const { trim, rotate, scale, pad, background } = flags;
  const adjustments = { crop, channel, gray, invert, rotate, scale, pad, background };
  return {
    ...output,
    adjustments,
    trim,
    encoding: { bmp, quality },
    pdf: flags,
    profiles: chooseProfiles(output.format, flags),
  };
}

/** The size that a picture ends with. Throws when the crop does not lie inside it, or when it is past the limits. */
export function finalSize(size: Size, adjustments: Adjustments): Size {
  const { width, height } = size;
  const { crop, rotate } = adjustments;
  if (crop && (crop.x < 0 || crop.y < 0 || right(crop) > width || bottom(crop) > height))
    throw new Error(
      `The crop ${formatRegion(crop)} reaches outside the picture, which is ${width}x${height}.`,
    );
  checkSize(rotatedSize(crop ?? size, rotate));
  const result = adjustedSize(size, adjustments);
  checkSize(result, adjustments.scale ? Math.max(MAX_ENLARGED_PIXELS, width * height) : Infinity);
  return result;
}
