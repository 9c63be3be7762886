import { InvalidArgumentError, type Command } from 'commander';
import type { TimeSpan } from '../../core/document/document.ts';
import { MAX_SPEED, MIN_SPEED } from '../../core/recording/formats.ts';
import { parseScale } from './arguments.ts';

interface ClipFlags {
  readonly cut?: TimeSpan[];
  readonly speed?: number;
  readonly scale?: number;
  readonly mute?: boolean;
  readonly maxSize?: number;
}

const NUMBER = String.raw`(?:\d+\.?\d*|\.\d+)`;
const TIME = new RegExp(String.raw`^(?:${NUMBER}|(?:\d+:)?\d+:[0-5]?\d(?:\.\d+)?)$`);
const UNITS: Record<string, number> = { k: 1e3, m: 1e6, g: 1e9 };
/** Stands for the end of any clip, since JSON has no infinity. */
const END = Number.MAX_SAFE_INTEGER;

const EXAMPLES = `
Times are seconds or m:ss, of the input. A MB is a million bytes.

Examples:
  blitsnip clip demo.mp4 short.mp4 --cut 4-8 --cut 1:05-1:12.5
  blitsnip clip demo.mp4 demo.gif --speed 2 --scale 50%
  blitsnip clip talk.webm talk.mp4 --cut 2:30- --max-size 10MB`;

const secondsOf = (time: string): number =>
  TIME.test(time) ? time.split(':').reduce((sum, part) => sum * 60 + Number(part), 0) : NaN;

export function addCut(text: string, earlier: TimeSpan[] = []): TimeSpan[] {
  const [from = '', to, ...more] = text.split('-').map((part) => part.trim());
  const [start, end] = [secondsOf(from), to === '' ? END : secondsOf(to ?? '')];
  if (Number.isNaN(start + end) || more.length > 0)
    throw new InvalidArgumentError('Write it as 4-8, as 1:05-1:12.5, or to cut to the end, as 2:30-.');
  if (end <= start) throw new InvalidArgumentError('A cut must end after it starts.');
  return [...earlier, { start, end }];
}

function parseSpeed(text: string): number {
  const speed = Number(new RegExp(`^(${NUMBER})[x×]?$`, 'i').exec(text.trim())?.[1]);
  if (speed >= MIN_SPEED && speed <= MAX_SPEED) return speed;
  throw new InvalidArgumentError(`Give a factor from ${MIN_SPEED} to ${MAX_SPEED}, such as 2 or 1.5.`);
}

function parsePercent(text: string): number {
  const scale = text.includes('%') ? parseScale(text) : {};
  if ('percent' in scale && scale.percent >= 1 && scale.percent <= 100) return scale.percent;
  throw new InvalidArgumentError('Give a share from 1% to 100%, such as 50%.');
}

export function parseSize(text: string): number {
  const [, count, unit = ''] = new RegExp(String.raw`^(${NUMBER})\s*([kmg])b?$`, 'i').exec(text.trim()) ?? [];
  const bytes = Math.round(Number(count) * UNITS[unit.toLowerCase()]!);
  if (bytes > 0) return bytes;
  throw new InvalidArgumentError('Give a size with its unit, such as 10MB or 500kB.');
}

export function addClipCommand(program: Command): void {
  program
    .command('clip')
    .summary('cut, speed up, shrink or convert a recording')
    .description('Makes a new clip of an MP4, a WebM or a GIF. It starts the app if need be.')
    .argument('<IN>', 'an MP4, WebM or GIF file')
    .argument('<OUT>', 'an .mp4, .webm or .gif file; one that exists is replaced')
    .option('--cut <FROM-TO>', 'leave this span out; may be repeated', addCut)
    .option('--speed <FACTOR>', 'play this many times as fast, with the pitch kept', parseSpeed)
    .option('--scale <PERCENT>', 'make the picture smaller', parsePercent)
    .option('--mute', 'leave the sound out')
    .option(
      '--max-size <SIZE>',
      'lower the quality, frame rate and scale until the file is under this',
      parseSize,
    )
    .addHelpText('after', EXAMPLES)
    .action(async (input: string, output: string, { cut, speed, scale, mute, maxSize }: ClipFlags) => {
      const { clipThroughApp } = await import('./clip-run.ts');
      const edit = { cuts: cut, speed, percent: scale, muted: mute, maxBytes: maxSize };
      const { content } = await clipThroughApp(input, output, edit);
      process.stderr.write(`Saved as ${content.savedAs}\n`);
    });
}
