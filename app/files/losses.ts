import type { Extras, Frames } from '../../core/pixels/raster/extras.ts';
import type { Profile } from './colour/profile.ts';

/** Something of a file that is left behind. `blitsnip info --json` prints these codes. */
export interface Loss {
  readonly code: 'profile-ignored' | 'frames-dropped' | 'hdr-ignored';
  readonly message: string;
}

const FRAMES_DROPPED: Record<Frames['kind'], (count: number) => string> = {
  animation: (count) => `Only the first of the animation's ${count} frames is read.`,
  pages: (count) => `Only the first of its ${count} pages is read.`,
  sizes: (count) => `Only the largest of the icon's ${count} pictures is read.`,
};

/** `profile` is what `profileOf` gave, and `heeded` says that the colours are converted by it or that it is kept. */
export function lossesOf(
  { frames, hdr }: Extras,
  profile: Profile | null | undefined,
  heeded: boolean,
): Loss[] {
  const losses: Loss[] = [];
  if (profile === null) {
    const message = 'The colour profile is damaged or does not fit the picture, so it is dropped.';
    losses.push({ code: 'profile-ignored', message });
  } else if (profile && !profile.isSrgb && !heeded) {
    const message = `The colour profile "${profile.name}" is dropped, so the colours may look different. "blitsnip convert --srgb" keeps their look.`;
    losses.push({ code: 'profile-ignored', message });
  }
  if (hdr)
    losses.push({
      code: 'hdr-ignored',
      message: 'Its HDR levels are read as ordinary ones, so it looks dull.',
    });
  if (frames) losses.push({ code: 'frames-dropped', message: FRAMES_DROPPED[frames.kind](frames.count) });
  return losses;
}
