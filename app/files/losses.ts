import { msg, type Message } from '../../core/language/message.ts';
import type { Extras, Frames } from '../../core/pixels/raster/extras.ts';
import type { Profile } from './colour/profile.ts';

/** Something of a file that is left behind. `blitsnip info --json` prints these codes. */
export interface Loss {
  readonly code: 'profile-ignored' | 'frames-dropped';
  readonly message: Message;
}

const FRAMES_DROPPED: Record<Frames['kind'], (count: number) => Message> = {
  animation: (count) => msg('picture.onlyFirstFrame', { count }),
  pages: (count) => msg('picture.onlyFirstPage', { count }),
  sizes: (count) => msg('picture.onlyLargestIcon', { count }),
};

/** `profile` is what `profileOf` gave. */
export function lossesOf({ frames }: Extras, profile: Profile | null | undefined): Loss[] {
  const losses: Loss[] = [];
  if (profile === null) losses.push({ code: 'profile-ignored', message: msg('picture.damagedProfile') });
  if (frames) losses.push({ code: 'frames-dropped', message: FRAMES_DROPPED[frames.kind](frames.count) });
  return losses;
}
