import type { Size } from '../../../core/pixels/geometry.ts';
import type { WindowId } from '../../../native/types.ts';
import type { Desktop } from '../desktops/desktop.ts';
import { waitForWindow } from './programs.ts';

export interface EventTester {
  readonly window: WindowId;
  /** Its keys and buttons so far, each with the pointer's place, such as `ButtonPress 10,20`. */
  heard(): string[];
}

/** xev: a white window in the screen's corner. */
export async function openEventTester(desktop: Desktop, { width, height }: Size): Promise<EventTester> {
  let log = '';
  const events = ['-event', 'button', '-event', 'keyboard'];
  const xev = desktop.spawn('xev', ['-bw', '0', '-geometry', `${width}x${height}+0+0`, ...events]);
  xev.stdout!.on('data', (chunk: Buffer) => (log += String(chunk)));
  return {
    window: await waitForWindow(desktop, { title: 'Event Tester' }),
    heard: () =>
      [...log.matchAll(/^((?:Button|Key)(?:Press|Release)).*?root:\((\d+,\d+)\)/gms)].map(
        ([, type, place]) => `${type} ${place}`,
      ),
  };
}
