import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { ClipEdit } from '../../../../core/recording/clip.ts';
import type { ClipToKeep } from '../../services/history/content.ts';
import type { SnipOrigin } from '../../services/capture/snip.ts';
import type { Clip } from './draft/clip.ts';
import type { OpenFile } from '../../services/capture/open-file.ts';

/** A window's title may hold what has been redacted. */
export const originAfter = ({ origin }: Clip, { boxes }: ClipEdit): SnipOrigin =>
  boxes.length > 0 ? { ...origin, windowTitle: undefined } : origin;

/** What the history gets: `video` and `picture` are the clip as edited, and nothing else of it is kept. */
export function toKeep(clip: Clip, edit: ClipEdit, video: OpenFile, picture: Bitmap): ClipToKeep {
  const { fps, hasSound } = clip.facts;
  const duration = Math.max(1, Math.round((edit.end - edit.start) * fps)) / fps;
  return {
    poster: { id: clip.id, origin: originAfter(clip, edit), picture },
    clip: { fps, duration, hasSound: hasSound && !edit.muted, bytes: video.size },
    video,
  };
}
