import { join } from 'node:path';
import type { Size } from '../../../core/pixels/geometry.ts';
import { blitsnip } from '../../support/app/command.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { filmWork } from './film.ts';
import type { Work } from './work.ts';

export const SEED = Number(process.env.BENCH_SEED || 1);

/** Throws what the command says when it fails. */
export async function succeed(desktop: Desktop, ...args: string[]): Promise<void> {
  const { code, stderr } = await blitsnip(desktop, ...args);
  if (code !== 0) throw new Error(stderr);
}

/** A film of `work`, and a clip of that from the recorder's own encoder, in the home folder of `desktop`. */
export async function clipOf(
  desktop: Desktop,
  work: Work,
  size: Size,
  seconds: number,
): Promise<{ film: string; clip: string }> {
  const [film, clip] = [join(desktop.home, 'film.mp4'), join(desktop.home, 'clip.mp4')];
  await filmWork(film, work, size, seconds, SEED);
  // An untouched picture would be copied. This scale leaves its size as it is.
  await succeed(desktop, 'clip', film, clip, '--scale', '99.99%');
  return { film, clip };
}
