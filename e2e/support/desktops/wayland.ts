import { expect } from '@playwright/test';
import { chmodSync, chownSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../core/pixels/geometry.ts';
import type { Desktop } from './desktop.ts';
import { countDifferences, noise, readPicture, writePng } from '../pictures/pictures.ts';
import { firstLine } from '../system/processes.ts';
import { waitForWindow } from '../programs/programs.ts';
import { answerScreenshots, PATIENT, startPipeWire, startPortals, startSystemBus } from './session.ts';

/** The position is in the compositor's scaled units, the size in physical pixels. */
export interface OutputSpec extends Rect {
  readonly scale?: number;
}

export interface Wayland {
  /** What to add to the desktop's environment for a program of the Wayland session. */
  readonly env: Record<string, string>;
  /** The noise on each output. */
  readonly wallpapers: readonly Bitmap[];
  run(command: string, ...args: string[]): Promise<Buffer>;
  /** One output as grim sees it. */
  screenshot(index: number): Promise<Bitmap>;
}

/** `headless` has no input devices. `x11` shows each output as a window, and takes xdotool's keys and pointer. */
type BackEnd = 'headless' | 'x11';

const NOBODY = 65534;
const AS_ROOT = process.getuid?.() === 0;
const BACK_ENDS = { gtk: '/usr/libexec/xdg-desktop-portal-gtk', wlr: '/usr/libexec/xdg-desktop-portal-wlr' };

const outputName = (backEnd: BackEnd, index: number): string => `${backEnd.toUpperCase()}-${index + 1}`;

async function writeConfig(
  folder: string,
  backEnd: BackEnd,
  outputs: readonly OutputSpec[],
): Promise<Bitmap[]> {
  const lines: string[] = [];
  const wallpapers = outputs.map((output, i) => noise(output, i + 1));
  for (const [i, { x, y, width, height, scale = 1 }] of outputs.entries()) {
    const file = join(folder, `${i}.png`);
    await writePng(wallpapers[i]!, file);
    chmodSync(file, 0o644);
    const place = `mode --custom ${width}x${height} position ${x} ${y} scale ${scale}`;
    lines.push(`output ${outputName(backEnd, i)} ${place} background ${file} stretch`);
  }
  // Only sway needs another account, so the checkout may be private. Its XWayland must then admit root.
  const admit = AS_ROOT ? 'xhost +si:localuser:root >/dev/null && ' : '';
  lines.push('xwayland force', `exec ${admit}echo $WAYLAND_DISPLAY $DISPLAY $SWAYSOCK`);
  writeFileSync(join(folder, 'config'), `${lines.join('\n')}\n`);
  chmodSync(join(folder, 'config'), 0o644);
  return wallpapers;
}

async function startSway(
  desktop: Desktop,
  folder: string,
  backEnd: BackEnd,
  count: number,
): Promise<Wayland['env']> {
  const account = AS_ROOT ? [`--reuid=${NOBODY}`, `--regid=${NOBODY}`, '--clear-groups'] : [];
  const sway = desktop.spawn(
    'setpriv',
    [...account, '--pdeathsig', 'keep', 'sway', '-c', join(folder, 'config')],
    {
      HOME: folder,
      XDG_RUNTIME_DIR: folder,
      WLR_BACKENDS: backEnd,
      WLR_RENDERER: 'pixman',
      [`WLR_${backEnd.toUpperCase()}_OUTPUTS`]: String(count),
    },
  );
  const [socket = '', DISPLAY = '', SWAYSOCK = ''] = (await firstLine(sway)).split(' ');
  const session = { XDG_SESSION_TYPE: 'wayland', XDG_CURRENT_DESKTOP: 'sway' };
  return { ...session, WAYLAND_DISPLAY: join(folder, socket), DISPLAY, SWAYSOCK };
}

/** Side by side on the X screen, in physical pixels. */
async function placeOutputs(desktop: Desktop, outputs: readonly OutputSpec[]): Promise<void> {
  let left = 0;
  for (const [i, { width }] of outputs.entries()) {
    const id = await waitForWindow(desktop, { title: `wlroots - ${outputName('x11', i)}` });
    await desktop.xdotool('windowmove', id, left, 0);
    left += width;
  }
}

/** Runs sway, with XWayland and the portals, on the desktop's bus. They end with the desktop. */
export async function startWayland(
  desktop: Desktop,
  backEnd: BackEnd,
  outputs: readonly OutputSpec[],
): Promise<Wayland> {
  const folder = join(desktop.home, 'sway');
  mkdirSync(folder, { mode: 0o700 });
  const wallpapers = await writeConfig(folder, backEnd, outputs);
  if (AS_ROOT) {
    // sway refuses to run as root.
    chmodSync(desktop.home, 0o711);
    chownSync(folder, NOBODY, NOBODY);
  }
  // sway names its X windows only if the server knows these two atoms already.
  await desktop.run('xprop', ['-root', '-f', '_NET_WM_NAME', '8u', '-set', '_NET_WM_NAME', 'root']);
  const env = await startSway(desktop, folder, backEnd, outputs.length);
  if (backEnd === 'x11') await placeOutputs(desktop, outputs);
  desktop.env.DBUS_SYSTEM_BUS_ADDRESS = await startSystemBus(desktop);
  await startPipeWire(desktop);
  await startPortals(desktop, BACK_ENDS, env);
  // Later portals than Debian 12's ask the user once.
  await answerScreenshots(desktop, 'yes');
  const run: Wayland['run'] = (command, ...args) => desktop.run(command, args, { env });
  const screenshot: Wayland['screenshot'] = async (index) =>
    readPicture(await run('grim', '-t', 'ppm', '-o', outputName(backEnd, index), '-'));
  for (const [i, wallpaper] of wallpapers.entries()) {
    await expect.poll(async () => countDifferences(await screenshot(i), wallpaper), PATIENT).toBe(0);
  }
  return { env, wallpapers, run, screenshot };
}
