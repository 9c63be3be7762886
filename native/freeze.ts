import { ExplainedError } from '../core/errors.ts';
import { msg } from '../core/language/message.ts';
import { centre, type Point } from '../core/pixels/geometry.ts';
import { openWindows } from './index.ts';
import type {
  DesktopWindow,
  EarlyCurtain,
  GrabOptions,
  MonitorPicture,
  ScreenCapture,
  WindowId,
} from './types.ts';

/** All that is known of the desktop at the moment of a snip. */
export interface FrozenDesktop {
  readonly pictures: readonly MonitorPicture[];
  /** Topmost first. */
  readonly windows: readonly DesktopWindow[];
  readonly pointer: Point;
  readonly takenAt: Date;
  /** Set if a command froze it: the windows, if any, in which that is showing the pictures. */
  readonly curtains?: readonly WindowId[];
}

export async function otherProgramsWindows(): Promise<DesktopWindow[]> {
  return (await openWindows())?.list({ withoutPids: [process.pid] }) ?? [];
}

/** For the app and the command alike. A command's `curtain` has frozen the monitors already. */
export async function freezeDesktop(
  capture: ScreenCapture,
  options: GrabOptions,
  curtain?: EarlyCurtain | null,
): Promise<FrozenDesktop> {
  const pictures = curtain?.pictures ?? (await capture.freeze(options));
  const [first] = pictures;
  if (!first) throw new ExplainedError(msg('screens.noneOn'));
  const pointer = (await capture.pointer()) ?? centre(first.monitor.bounds);
  return { pictures, pointer, windows: await otherProgramsWindows(), takenAt: new Date() };
}
