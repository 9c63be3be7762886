import type { ClipDocument, ClipFacts, ClipKind } from '../../../../core/recording/clip.ts';
import type { Capture } from './capture.ts';
import type { OpenFile } from './open-file.ts';

/** A finished recording, untouched. Its files are held open, so their names can go while it is still in use. */
export interface Clip {
  readonly kind: ClipKind;
  readonly facts: ClipFacts;
  readonly video: OpenFile;
  readonly exact: OpenFile | null;
  /** The brightness of what the overlay showed, where boxes were drawn on that. */
  readonly selection?: OpenFile;
  /** A folder with room, for the files that are made of it. */
  readonly scratchFolder: string;
}

export type Recording = Capture<Clip, ClipDocument>;

export async function closeClip({ video, exact, selection }: Clip): Promise<void> {
  await Promise.all([video.close(), exact?.close(), selection?.close()]);
}
