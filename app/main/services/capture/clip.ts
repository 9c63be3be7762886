import type { ClipFacts } from '../../../../core/recording/clip.ts';
import type { OpenFile } from './open-file.ts';
import type { SnipOrigin } from './snip.ts';

/** A finished recording, untouched. Its files are held open, so their names can go while it is still in use. */
export interface Clip {
  /** Also that of its history entry. */
  readonly id: string;
  readonly facts: ClipFacts;
  readonly origin: SnipOrigin;
  /** An MP4. */
  readonly video: OpenFile;
  readonly exact: OpenFile | null;
  /** A folder with room, for the files that are made of it. */
  readonly scratchFolder: string;
}
