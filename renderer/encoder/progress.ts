import { clamp } from '../../core/pixels/geometry.ts';
import { request } from '../shared/ipc.ts';

/** Told the share of a job that is done, and the size that its file looks like coming to. */
export type Report = (share: number, bytes?: number) => void;

/** Tells the main process of each whole percent. */
export function progressReporter(): Report {
  let told = -1;
  return (share, bytes) => {
    const percent = Math.floor(clamp(share, 0, 1) * 100);
    if (percent > told) void request('encoder:progress', { share: (told = percent) / 100, bytes });
  };
}
