import { InvalidArgumentError, Option } from 'commander';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { WindowId, Windows } from '../../native/types.ts';
import { UsageError } from './exit.ts';

const MAX_WINDOW_ID = 0xffffffff;

export interface WindowOptions {
  readonly window?: WindowId | 'active';
  readonly client?: boolean;
}

export function parseWindow(text: string): WindowId | 'active' {
  const name = text.trim().toLowerCase();
  if (name === 'active') return name;
  if (/^(\d+|0x[\da-f]+)$/.test(name) && Number(name) <= MAX_WINDOW_ID) return Number(name);
  throw new InvalidArgumentError('Give "active", or an ID from "blitsnip windows", such as 0x1c00007.');
}

export function windowOptions(): Option[] {
  return [
    new Option('--window <active|ID>', 'one window, even if covered; "blitsnip windows" lists the IDs')
      .argParser(parseWindow)
      .conflicts(['region', 'screen', 'cursor']),
    new Option('--client', 'with --window: leave out the title bar and borders'),
  ];
}

export function checkWindowOptions({ window, client }: WindowOptions): void {
  if (client && window === undefined) throw new UsageError('--client needs --window.');
}

export async function requireWindows(): Promise<Windows> {
  const { openWindows } = await import('../../native/index.ts');
  const windows = await openWindows();
  if (windows) return windows;
  throw new Error(
    'Windows can be listed and captured only on Windows and on an X11 display, not on Wayland or macOS.',
  );
}

export async function captureWindow({ window = 'active', client }: WindowOptions): Promise<Bitmap> {
  const windows = await requireWindows();
  const id = window === 'active' ? windows.active() : window;
  if (id === null) throw new Error('No window is active.');
  return (await windows.grab(id, client ? 'client' : 'frame')).bitmap;
}
