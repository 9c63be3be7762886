import type { Command } from 'commander';
import { addBlitCommand } from './blit.ts';
import { addConvertCommand } from './convert.ts';
import { addInfoCommand } from './info.ts';
import { addStitchCommand } from './stitch.ts';

/** Each of these loads the codecs only when it runs. */
export function addFileCommands(program: Command): void {
  addConvertCommand(program);
  addInfoCommand(program);
  addStitchCommand(program);
  addBlitCommand(program);
}
