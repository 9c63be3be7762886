// The GDI path under Wine, which is not Windows: its BitBlt asks an X server for the pixels.
import { join } from 'node:path';
import { ROOT } from '../../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../../build/wine/windows-node.ts';
import { firstLine } from '../../support/system/processes.ts';
import { medianTimes, type Figure } from '../figures.ts';
import { captureArgs, wholeProcess } from '../outside/commands.ts';
import { checkOutput } from '../outside/files.ts';
import { chosenRuns, chosenSizes, type ScreenSize } from '../outside/options.ts';
import { withDesktop } from '../outside/session.ts';
import { newWallpaper } from '../outside/wallpapers.ts';

export const packages = ['run', 'test', 'wine'];

const GRAB_SCRIPT = join(ROOT, 'e2e/bench/outside/gdi-grab.ts');
/** Wine would otherwise start and stop its desktop with every command, where that of Windows is always up. */
const HOLD_DESKTOP = `require('koffi').load('user32.dll').func('void *GetDesktopWindow()')();
  console.log('ready'); setInterval(() => {}, 1e6);`;

function measure(size: ScreenSize): Promise<Figure[]> {
  return withDesktop(size, async (desktop, screen) => {
    const runs = chosenRuns(7);
    const file = join(desktop.home, 'x.bmp');
    const wallpaper = await newWallpaper('desktop', size);
    await screen.setWallpaper(wallpaper);
    const node = await openWindowsNode(desktop.env);
    try {
      await firstLine(desktop.spawn(node.command, [...node.args, '-e', HOLD_DESKTOP], node.env));
      const task = (args: string[]): (() => void) =>
        wholeProcess(node.env, node.command, [...node.args, ...args]);
      const [whole, bare] = await medianTimes(runs, task(captureArgs(file)), task(['-e', '0']));
      await checkOutput(file, wallpaper, { x: 0, y: 0, ...size });
      const grab = await callOnWindows<number>(node, GRAB_SCRIPT, 'timeGrab', runs);
      return [
        { name: `${size.name} under Wine: blitsnip capture`, value: whole!, unit: 'ms' },
        { name: '  node -e 0', value: bare!, unit: 'ms' },
        { name: '  the GDI grab alone', value: grab, unit: 'ms' },
      ];
    } finally {
      await node.close();
    }
  });
}

export async function run(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const size of chosenSizes()) figures.push(...(await measure(size)));
  return figures;
}
