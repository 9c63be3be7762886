import { setTimeout as sleep } from 'node:timers/promises';
import { Option, type Command } from 'commander';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { intersect, union, type Rect, type Size } from '../../core/pixels/geometry.ts';
import { memoryStore } from '../../core/pixels/raster/rotate.ts';
import { adjust, type Adjustments } from '../../core/pixels/raster/adjust.ts';
import {
  checkSize as checkPictureSize,
  MAX_WHOLE_PIXELS,
  pictureOf,
  type Picture,
} from '../../core/pixels/raster/picture.ts';
import type { Monitor } from '../../native/types.ts';
import { encodeImage } from '../files/encode.ts';
import { checkWritable, streamImage } from '../files/stream.ts';
import { formatRegion, parseDelay, parseRegion, parseScreenNumber } from './arguments.ts';
import { clearCard } from './clear-card.ts';
import { UsageError } from './exit.ts';
import { warnOfHdrFallbacks } from './hdr-warning.ts';
import { interruptible } from './interrupt.ts';
import { addOutputFlags, chooseTarget, finalSize, type OutputFlags, type Target } from './output-flags.ts';
import { trimmed } from './trim.ts';
import { captureWindow, checkWindowOptions, windowOptions, type WindowOptions } from './window-capture.ts';

interface CaptureOptions extends OutputFlags, WindowOptions {
  readonly output?: string;
  readonly clipboard?: boolean;
  readonly region?: Rect;
  readonly screen?: number;
  readonly cursor?: boolean;
  readonly delay?: number;
}

const EXAMPLES = `
Examples:
  blitsnip capture -o all.bmp
  blitsnip capture --screen 0 --cursor -d 3000 -o left.png
  blitsnip capture --region 800x600+100+50 -o part.jpg
  blitsnip capture --region 800x600-1024+0 -o left-of-primary.bmp
  blitsnip capture --region 320x240+0+0 --rgb565 -o display.bmp
  blitsnip capture --screen 0 --scale 50% --pad 24 --background f0f0f0 -o small.png
  blitsnip capture --window active --client -c
  blitsnip capture --format png -o - | tesseract - -`;

export function addCaptureCommand(program: Command): void {
  const command = program
    .command('capture')
    .summary('save the screen, or a part of it, without opening a window')
    .description('Saves all screens, one screen, a region or a window, without opening a window.')
    .usage('[--region WxH+X+Y | --screen N | --window active|ID] [options] (-o FILE | -c)')
    .option('-o, --output <FILE>', 'the file to write or replace; - for standard output')
    .option('-c, --clipboard', 'copy to the clipboard; except on Windows, this starts the app')
    .option('--region <WxH+X+Y>', 'a rectangle in physical pixels; X and Y may be negative', parseRegion)
    .addOption(
      new Option('--screen <N>', 'one screen, counted from 0, left to right')
        .argParser(parseScreenNumber)
        .conflicts('region'),
    )
    .option('--cursor', 'include the mouse cursor')
    .option('-d, --delay <MS>', 'wait this many milliseconds first', parseDelay)
    .addHelpText('after', EXAMPLES)
    .action(capture);
  for (const option of windowOptions()) command.addOption(option);
  addOutputFlags(command);
}

async function capture(options: CaptureOptions): Promise<void> {
  checkWindowOptions(options);
  if (options.output === undefined && !options.clipboard)
    throw new UsageError('Say where the picture goes: -o/--output FILE, or -c for the clipboard.');
  const target = options.output === undefined ? null : chooseTarget(options.output, options);
  const checkSize = (size: Size, adjustments: Adjustments = options): void => {
    const final = finalSize(size, adjustments);
    if (target) checkWritable(final, target.format, target.encoding);
    if (options.clipboard) checkPictureSize(final, MAX_WHOLE_PIXELS);
  };
  warnOfHdrFallbacks();
  const bitmap = await interruptible((signal) => grab(options, checkSize, signal));
  // A window's size is known only now, and the screens may have shrunk during the delay.
  checkSize(bitmap);
  const adjustments = options.trim ? await trimmed(pictureOf(bitmap), options) : options;
  checkSize(bitmap, adjustments);
  const picture = adjust(pictureOf(bitmap), adjustments, memoryStore);
  await target?.stream((signal) => encode(picture, target, signal));
  if (options.clipboard) await copy(await picture.read(0, picture.height));
}

async function copy(bitmap: Bitmap): Promise<void> {
  const clipboard = await (await import('../../native/index.ts')).openSystemClipboard();
  if (clipboard) await clipboard.writePicture(bitmap, await encodeImage(bitmap, 'png'));
  else await (await import('./hand-over.ts')).copyThroughApp(bitmap);
}

async function* encode(
  picture: Picture,
  { format, encoding, pdf }: Target,
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  if (format === 'pdf') {
    yield* (await import('./pdf.ts')).streamSearchablePdf(picture, pdf, signal);
    return;
  }
  // The picture is in memory already, where a PNG is made quickest whole. Only the streaming writer records a resolution.
  const parts =
    format === 'png' && !encoding.bmp?.dpi && picture.width * picture.height <= MAX_WHOLE_PIXELS
      ? [await encodeImage(await picture.read(0, picture.height), format, encoding)]
      : streamImage(picture, format, encoding);
  for await (const part of parts) {
    signal?.throwIfAborted();
    yield part;
  }
}

async function grab(
  options: CaptureOptions,
  checkSize: (size: Size) => void,
  signal: AbortSignal,
): Promise<Bitmap> {
  if (options.window !== undefined) {
    if (options.delay) await sleep(options.delay, undefined, { signal });
    return captureWindow(options);
  }
  const screen = await (await import('../../native/index.ts')).openScreenCapture();
  try {
    let area = chooseArea(await screen.monitors(), options);
    checkSize(area);
    if (options.delay) {
      await sleep(options.delay, undefined, { signal });
      // The monitors may have changed meanwhile.
      area = chooseArea(await screen.monitors(), options);
    }
    await clearCard();
    return await screen.grab(area, { cursor: options.cursor, still: true, signal });
  } finally {
    screen.close();
  }
}

function chooseArea(monitors: readonly Monitor[], { region, screen }: CaptureOptions): Rect {
  const screens = monitors.map(({ bounds }) => bounds);
  const refusal = (problem: string): Error => {
    const list = monitors.map(({ name, bounds }, index) => `\n  ${index}: ${formatRegion(bounds)} (${name})`);
    return new Error(`${problem} The screens are:${list.join('')}`);
  };
  if (region) {
    if (screens.some((bounds) => intersect(bounds, region))) return region;
    throw refusal(`The region ${formatRegion(region)} lies on no screen.`);
  }
  const area = screen === undefined ? union(screens) : screens[screen];
  if (!area) throw refusal(`There is no screen ${screen}.`);
  return area;
}
