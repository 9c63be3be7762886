import { InvalidArgumentError, Option, type Command } from 'commander';
import type { ScriptRecord } from '../../core/ipc/scripts.ts';
import {
  CLIP_FORMATS,
  DEFAULT_FPS,
  formatOfClip,
  MAX_FPS,
  SOUND_SOURCES,
} from '../../core/recording/formats.ts';
import { addAreaOptions, AREA_OPTIONS, areaOf, type AreaOptions } from './area-options.ts';
import { parseChoice, parseCount } from './arguments.ts';
import { UsageError } from './exit.ts';
import { checkedOutput } from './output-path.ts';

const MAX_SECONDS = 24 * 60 * 60;
const AUDIO = [...SOUND_SOURCES, 'both'] as const;

interface RecordOptions extends AreaOptions {
  readonly duration?: number;
  readonly fps?: number;
  readonly cursor?: boolean;
  readonly audio?: (typeof AUDIO)[number];
  readonly output?: string;
  readonly stop?: boolean;
}

const EXAMPLES = `
Examples:
  blitsnip record -o demo.mp4
  blitsnip record --region 800x600+100+50 --duration 5 -o demo.gif
  blitsnip record --screen 0 --cursor --audio mic -o talk.webm
  blitsnip record --stop`;

function parseSeconds(text: string): number {
  const seconds = /^(\d+\.?\d*|\.\d+)$/.test(text.trim()) ? Number(text) : 0;
  if (seconds > 0 && seconds <= MAX_SECONDS) return seconds;
  throw new InvalidArgumentError(`Give seconds above 0 and up to ${MAX_SECONDS}, such as 10 or 2.5.`);
}

function requestOf(options: RecordOptions): ScriptRecord {
  const { audio, duration, fps = DEFAULT_FPS, cursor = false } = options;
  if (options.output === undefined) throw new UsageError('Say where the recording goes: -o/--output FILE.');
  const path = checkedOutput(options.output, CLIP_FORMATS);
  if (audio && formatOfClip(path) === 'gif') throw new UsageError('A GIF has no sound. Leave out --audio.');
  const sound = SOUND_SOURCES.filter((source) => audio === source || audio === 'both');
  return { command: 'record', area: areaOf(options), path, duration, fps, cursor, sound };
}

export function addRecordCommand(program: Command): void {
  const others = [...AREA_OPTIONS, 'duration', 'fps', 'cursor', 'audio', 'output'];
  const command = program
    .command('record')
    .summary('record the screen as MP4, WebM or GIF')
    .description('Records an area at once, or asks for one. Ctrl+C or --stop finishes the file.')
    .usage('[--region WxH+X+Y | --screen N | --window active|ID] [options] -o FILE')
    .option('-o, --output <FILE>', 'an .mp4, .webm or .gif file; one that exists is replaced');
  addAreaOptions(command)
    .option('--duration <SECONDS>', 'stop after this long', parseSeconds)
    .option('--fps <N>', `frames a second, up to ${MAX_FPS} (default: ${DEFAULT_FPS})`, parseCount(MAX_FPS))
    .option('--cursor', 'include the mouse pointer')
    .option('--audio <mic|system|both>', 'record sound too', parseChoice(AUDIO))
    .addOption(new Option('--stop', 'finish the recording that is running').conflicts(others))
    .addHelpText('after', EXAMPLES)
    .action(async (options: RecordOptions) => {
      const request = options.stop ? null : requestOf(options);
      const { runUntilStopped, stopRunning } = await import('./until-stopped.ts');
      await (request ? runUntilStopped(request) : stopRunning('record'));
    });
}
