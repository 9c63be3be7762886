import type { Size } from '../../../../../core/pixels/geometry.ts';
import type { ClipFacts } from '../../../../../core/recording/clip.ts';

/** The first record of a journal, as JSON. */
export interface JournalFacts extends Size {
  readonly fps: number;
  readonly takenAt: string;
  readonly windowTitle?: string;
  /** What was drawn in the overlay. It is here, so that no frame is on disk without its boxes. */
  readonly document?: unknown;
}

/** The descriptors of two open files. */
export interface MuxOrder {
  readonly journal: number;
  readonly video: number;
}

/** `facts` is null for a journal that holds no frame. */
export type MuxAnswer =
  | { readonly facts: (JournalFacts & ClipFacts & { readonly hasEnd: boolean }) | null }
  | { readonly error: { readonly message: string; readonly code: string } };
