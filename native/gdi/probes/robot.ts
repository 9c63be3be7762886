import { setTimeout as sleep } from 'node:timers/promises';
import { createBitmap, pixelWords, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Size } from '../../../core/pixels/geometry.ts';
import { parseHotkey } from '../../../core/settings/hotkey.ts';
import type { DesktopWindow, MonitorPicture } from '../../types.ts';
import { openGdiCapture } from '../capture.ts';
import { gdiRobot as robot } from '../robot.ts';
import { bindLater, loadWin32 } from '../win32.ts';
import { openGdiWindows } from '../windows.ts';

const PM_REMOVE = 1;
const MESSAGES = { down: 0x201, up: 0x202, hotkey: 0x312 };

const calls = bindLater<Record<string, (...args: unknown[]) => number>>({
  'user32.dll': [
    'int RegisterHotKey(HANDLE, int, uint32, uint32)',
    'int PeekMessageW(void *, HANDLE, uint32, uint32, uint32)',
  ],
});

async function cover(tile: Bitmap): Promise<() => void> {
  const monitors = await openGdiCapture().monitors();
  return robot.showPattern(monitors.map(({ bounds }) => ({ bounds, tile })));
}

/** Each monitor under the pattern, and the windows that are left after it. */
export async function showTile(
  pixels: Size & { data: number[] },
): Promise<{ shown: Bitmap[]; after: DesktopWindow[] }> {
  const tile = createBitmap(pixels, 'rgba');
  tile.data.set(pixels.data);
  const remove = await cover(tile);
  const tileWords = pixelWords(tile);
  const endsInTile = ({ bitmap }: MonitorPicture): boolean =>
    tileWords.includes(pixelWords(toRgba(bitmap)).at(-1)!);
  let pictures: MonitorPicture[];
  // A window reaches the screen a moment after it has been drawn.
  while (!(pictures = await openGdiCapture().freeze()).every(endsInTile)) await sleep(10);
  remove();
  return { shown: pictures.map(({ bitmap }) => bitmap), after: openGdiWindows().list() };
}

/** Takes the waiting message of that kind before the pattern's own loop does. */
function take(kind: keyof typeof MESSAGES): string {
  const message = Buffer.alloc(48);
  if (!calls().PeekMessageW!(message, 0, MESSAGES[kind], MESSAGES[kind], PM_REMOVE)) return `no ${kind}`;
  if (kind === 'hotkey') return `hotkey ${message.readUInt32LE(16)}`;
  return `${kind} ${message.readInt32LE(36)},${message.readInt32LE(40)}`;
}

/** What the windows under the pointer, and a program that has registered `keys`, get of it. */
export async function dragAndPress(
  from: Point,
  to: Point,
  keys: [string, number, number][],
): Promise<string[]> {
  const remove = await cover(createBitmap({ width: 1, height: 1 }, 'rgba'));
  // The correction of a miss would hide one.
  loadWin32().SetCursorPos = () => 0;
  const seen = [from, to].map((point) => {
    robot.moveTo(point);
    robot.setButton(point === from);
    return take(point === from ? 'down' : 'up');
  });
  for (const [id, [name, modifiers, code]] of keys.entries()) {
    calls().RegisterHotKey!(0, id, modifiers, code);
    robot.press(parseHotkey(name)!);
    seen.push(take('hotkey'));
  }
  remove();
  return seen;
}
