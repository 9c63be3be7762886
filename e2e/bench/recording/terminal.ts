// Work in a real xterm that covers most of a 1080p screen.
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from '../../../build/paths.ts';
import { Random } from '../../../build/random.ts';
import { xTestFakeInput } from '../../../native/x11/protocol/extensions.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { waitForWindow } from '../../support/programs/programs.ts';
import { end } from '../../support/system/processes.ts';

const TITLE = 'Shell';
const LOOK = ['-fa', 'DejaVu Sans Mono', '-fs', '11', '-bg', '#1e1e26', '-fg', '#ddd', '-bc'];
const TEXT = join(ROOT, 'LICENSE');
/** 100 words a minute. */
const KEY_MS = 120;
/** The stock layout's codes of Q to P, and of the space bar. */
const KEYS = [24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 65, 65];

/** Goes on until the function that it gives is called. */
export type Scene = (desktop: Desktop) => Promise<() => Promise<unknown>>;

async function openTerminal(desktop: Desktop, ...command: string[]): ReturnType<Scene> {
  const place = ['-T', TITLE, '-geometry', '180x50+100+60'];
  const terminal = desktop.spawn('xterm', [...place, ...LOOK, '-e', ...command]);
  await desktop.xdotool('windowactivate', '--sync', await waitForWindow(desktop, { title: TITLE }));
  return () => end(terminal);
}

export const typing: Scene = async (desktop) => {
  const close = await openTerminal(desktop, 'sh', '-c', 'cat "$0"; cat > /dev/null', TEXT);
  const [{ x }, random] = [desktop, new Random(1)];
  const hands = setInterval(() => {
    const key = random.pick(KEYS);
    for (const type of ['keyPress', 'keyRelease'] as const) x.tell(xTestFakeInput(x.root, type, key));
  }, KEY_MS);
  return () => {
    clearInterval(hands);
    return close();
  };
};

export const scrolling: Scene = (desktop) =>
  openTerminal(
    desktop,
    process.execPath,
    '--import',
    import.meta.resolve('tsx'),
    fileURLToPath(new URL('printer.ts', import.meta.url)),
  );
