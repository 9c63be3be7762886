// The program that reads one HDR monitor. It prints the `bgrx` pixels that its argument asks for, or why it cannot.
import { writeFileSync } from 'node:fs';
import { messageOf } from '../../../core/errors.ts';
import { compose } from '../../../core/pixels/bitmap.ts';
import { sameRect } from '../../../core/pixels/geometry.ts';
import { inPhysicalPixels } from '../dpi.ts';
import { bindLater, loadWin32 } from '../win32.ts';
import { duplicateMonitor } from './duplication.ts';
import type { HdrOrder } from './stills.ts';
import { uprightPicture } from './upright.ts';

const CONTEXT_PER_MONITOR_V2 = -4;
const SEM_FAILCRITICALERRORS = 1;
const SEM_NOGPFAULTERRORBOX = 2;
const [STDOUT, STDERR] = [1, 2];

const calls = bindLater<Record<'SetErrorMode' | 'SetProcessDpiAwarenessContext', (value: number) => number>>({
  'kernel32.dll': ['uint32 SetErrorMode(uint32)'],
  'user32.dll': ['int SetProcessDpiAwarenessContext(HANDLE)'],
});

function read({ name, white, bounds, part }: HdrOrder): Uint8Array {
  // A crash would otherwise put up a dialog, and that would be in the snip.
  calls().SetErrorMode(SEM_FAILCRITICALERRORS | SEM_NOGPFAULTERRORBOX);
  // For Node, which has no such setting. Electron has, and the call then fails.
  calls().SetProcessDpiAwarenessContext(CONTEXT_PER_MONITOR_V2);
  const bitmap = inPhysicalPixels(loadWin32(), () => uprightPicture(duplicateMonitor(name), white));
  if (bitmap.width !== bounds.width || bitmap.height !== bounds.height)
    throw new Error(`the frame is ${bitmap.width}x${bitmap.height}`);
  return (sameRect(part, bounds) ? bitmap : compose([{ origin: bounds, bitmap }], part)).data;
}

function answer(): number {
  try {
    writeFileSync(STDOUT, read(JSON.parse(process.argv[2]!) as HdrOrder));
    return 0;
  } catch (error) {
    writeFileSync(STDERR, messageOf(error));
    return 1;
  }
}

const exitCode = answer();
// An orderly exit would wait for the graphics driver to unload.
loadWin32().TerminateProcess(loadWin32().GetCurrentProcess(), exitCode);
