import { setTimeout as sleep } from 'node:timers/promises';
import { Option, type Command } from 'commander';
import type { Bitmap } from '../../core/bitmap.ts';
import { intersect, union, type Rect } from '../../core/geometry.ts';
import { adjust } from '../../core/raster/adjust.ts';
import { pictureOf } from '../../core/raster/picture.ts';
import type { Monitor, ScreenCapture } from '../../native/types.ts';
import { encodeImage } from '../files/encode.ts';
import { isImageFormat } from '../files/formats.ts';
import { checkWritable, streamImage } from '../files/stream.ts';
import { formatRegion, parseDelay, parseRegion, parseScreenNumber } from './arguments.ts';
import { interruptible } from './interrupt.ts';
import { addOutputFlags, chooseTarget, croppedSize, type OutputFlags, type Target } from './output-flags.ts';

interface CaptureOptions extends OutputFlags {
  readonly output: string;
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
  blitsnip capture --format png -o - | tesseract - -`;

export function addCaptureCommand(program: Command): void {
  const command = program
    .command('capture')
    .summary('save the screen, or a part of it, without opening a window')
    .description('Saves all screens, one screen or a region, without opening a window.')
    .usage('[--region WxH+X+Y | --screen N] [--cursor] [-d MS] [output flags] -o FILE')
    .requiredOption('-o, --output <FILE>', 'the file to write or replace; - for standard output')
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
  addOutputFlags(command);
}

async function capture(options: CaptureOptions): Promise<void> {
  const target = chooseTarget(options.output, options);
  const bytes = await interruptible(async (signal) => {
    const { openScreenCapture } = await import('../../native/index.ts');
    const screen = await openScreenCapture();
    const bitmap = await grab(screen, options, target, signal).finally(() => screen.close());
    const encoded = await encode(bitmap, target);
    signal.throwIfAborted();
    return encoded;
  });
  await target.write(bytes);
}

/** The picture is in memory already, where encoding it whole is quickest. */
async function encode(bitmap: Bitmap, { format, adjustments, encoding }: Target): Promise<Uint8Array> {
  // The screens may have shrunk during the delay.
  croppedSize(bitmap, adjustments);
  const picture = adjust(pictureOf(bitmap), adjustments);
  // Only the streaming PNG writer records a resolution.
  if (isImageFormat(format) && !encoding.bmp?.dpi)
    return encodeImage(await picture.read(0, picture.height), format, encoding);
  const parts: Uint8Array[] = [];
  for await (const part of streamImage(picture, format, encoding)) parts.push(part);
  return Buffer.concat(parts);
}

async function grab(
  screen: ScreenCapture,
  options: CaptureOptions,
  { format, adjustments, encoding }: Target,
  signal: AbortSignal,
): Promise<Bitmap> {
  let area = chooseArea(await screen.monitors(), options);
  checkWritable(croppedSize(area, adjustments), format, encoding);
  if (options.delay) {
    await sleep(options.delay, undefined, { signal });
    // The monitors may have changed meanwhile.
    area = chooseArea(await screen.monitors(), options);
  }
  return screen.grab(area, { cursor: options.cursor });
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
