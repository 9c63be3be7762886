import type { Size } from '../../../../../core/pixels/geometry.ts';
import type { ClipFacts } from '../../../../../core/recording/clip.ts';

/** The first record of a journal, as JSON. */
export interface JournalFacts extends Size {
  readonly fps: number;
  readonly takenAt: string;
  readonly windowTitle?: string;
}

/** The descriptors of two open files. */
export interface MuxOrder {
  readonly journal: number;
  readonly video: number;
}

/** `facts` is null for a journal that holds no frame. */
export type MuxAnswer =
  | { readonly facts: (JournalFacts & ClipFacts) | null }
  | { readonly error: { readonly message: string; readonly code: string } };
