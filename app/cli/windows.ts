import type { Command } from 'commander';
import type { Rect } from '../../core/pixels/geometry.ts';
import type { DesktopWindow, WindowId } from '../../native/types.ts';
import { formatWindowId } from '../../native/window-errors.ts';
import { formatRegion } from './arguments.ts';
import { requireWindows } from './window-capture.ts';

/** Control characters, line breaks and the marks that reorder text: a title must not steer a terminal. */
const UNPRINTABLE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

const EXAMPLES = `
Examples:
  blitsnip windows
  blitsnip windows --json | jq '.[] | select(.active) | .frame'
  blitsnip capture --window 0x1c00007 -o window.png`;

export function addWindowsCommand(program: Command): void {
  program
    .command('windows')
    .summary('list the windows on the screen')
    .description('Lists the windows on the screen, topmost first. A star marks the active one.')
    .option('--json', 'print a JSON array, with client areas and child controls')
    .addHelpText('after', EXAMPLES)
    .action(async ({ json }: { json?: boolean }) => {
      const windows = await requireWindows();
      await (
        await import('./print.ts')
      ).printLine((json ? asJson : asTable)(windows.list(), windows.active()));
    });
}

function escapeUnprintable(text: string): string {
  return text.replace(UNPRINTABLE, (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** Scripts depend on these fields, so each is named here. */
function asJson(windows: readonly DesktopWindow[], active: WindowId | null): string {
  const rect = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height });
  const entries = windows.map(({ id, title, program, pid, frame, client, controls }) => ({
    id,
    title,
    program,
    pid,
    active: id === active,
    frame: rect(frame),
    client: rect(client),
    controls: controls.map(rect),
  }));
  return JSON.stringify(entries, null, 2).split('\n').map(escapeUnprintable).join('\n');
}

function asTable(windows: readonly DesktopWindow[], active: WindowId | null): string {
  const header = ['ID', 'FRAME', 'PID', 'PROGRAM', 'TITLE'];
  const rows = windows.map(({ id, title, program, pid, frame }) => [
    formatWindowId(id) + (id === active ? ' *' : ''),
    formatRegion(frame),
    String(pid ?? '-'),
    escapeUnprintable(program) || '-',
    escapeUnprintable(title),
  ]);
  const widths = header.map((name, i) => Math.max(name.length, ...rows.map((row) => row[i]!.length)));
  const line = (row: string[]): string => row.map((cell, i) => cell.padEnd(widths[i]!)).join('  ');
  return [header, ...rows].map((row) => line(row).trimEnd()).join('\n');
}
