import { Option, type Command } from 'commander';
import type { RecordArea } from '../../core/ipc/scripts.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { parseRegion, parseScreenNumber } from './arguments.ts';
import { parseWindow, type WindowOptions } from './window-capture.ts';

/** For a command that watches a part of the screen. */
export interface AreaOptions extends Pick<WindowOptions, 'window'> {
  readonly region?: Rect;
  readonly screen?: number;
}

export const AREA_OPTIONS = ['region', 'screen', 'window'];

export function addAreaOptions(command: Command): Command {
  return command
    .addOption(
      new Option('--region <WxH+X+Y>', 'this rectangle')
        .argParser(parseRegion)
        .conflicts(['screen', 'window']),
    )
    .addOption(
      new Option('--screen <N>', 'one screen, counted from 0, left to right')
        .argParser(parseScreenNumber)
        .conflicts('window'),
    )
    .option('--window <active|ID>', 'the place where this window is now', parseWindow);
}

export function areaOf({ region, screen, window }: AreaOptions): RecordArea | undefined {
  if (screen !== undefined) return { screen };
  return window === undefined ? region : { window };
}
