import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import type { Monitor, MonitorPicture } from '../../types.ts';
import { openGdiCapture } from '../capture.ts';
import { createCursor, openWindow, setUserNumber, stage, win32, type CursorSpec } from './stage.ts';

export { setUserNumber };

const SM_CXSCREEN = 0;
const CONTEXT_UNAWARE = -1;

const capture = openGdiCapture();

export const monitors = (): Promise<Monitor[]> => capture.monitors();
export const freeze = (): Promise<MonitorPicture[]> => capture.freeze();
export const pointer = (): Promise<Point | null> => capture.pointer();
export const grab = (areas: Rect[]): Promise<Bitmap[]> =>
  Promise.all(areas.map((area) => capture.grab(area)));

/** Freezes from a thread that Windows shows a scaled screen, and says how wide it finds that before and after. */
export async function freezeScaled(): Promise<{ widths: number[]; pictures: MonitorPicture[] }> {
  win32.SetThreadDpiAwarenessContext?.(CONTEXT_UNAWARE);
  const before = win32.GetSystemMetrics(SM_CXSCREEN);
  const pictures = await capture.freeze();
  return { widths: [before, win32.GetSystemMetrics(SM_CXSCREEN)], pictures };
}

export interface CursorScene extends CursorSpec {
  readonly position: Point;
  readonly area: Rect;
  /** The pointer size in Settings; 32 is the standard. */
  readonly baseSize?: number;
}

export async function grabCursor(
  scene: CursorScene,
): Promise<Record<'asked' | 'unasked' | 'hidden', Bitmap>> {
  setUserNumber('Control Panel\\Cursors', 'CursorBaseSize', scene.baseSize ?? 32);
  // The cursor that shows is the foreground thread's.
  win32.SetForegroundWindow(openWindow());
  win32.SetCursorPos(scene.position.x, scene.position.y);
  stage.SetCursor(createCursor(scene));
  const asked = await capture.grab(scene.area, { cursor: true });
  const unasked = await capture.grab(scene.area);
  stage.ShowCursor(0);
  return { asked, unasked, hidden: await capture.grab(scene.area, { cursor: true }) };
}
