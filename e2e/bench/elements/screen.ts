import type { Rect } from '../../../core/pixels/geometry.ts';

/** A box as the page or the toolkit has it, in physical pixels. Those of the kind `other` are not judged. */
export interface TrueBox extends Rect {
  readonly kind: 'button' | 'field' | 'card' | 'other';
  /** Of its top left corner, where that is known. */
  readonly radius?: number;
}

export interface Screen {
  readonly name: string;
  readonly toolkit: 'Bootstrap' | 'GTK' | 'Qt';
  readonly scale: number;
  /** The finder was never tuned on it. Do not look at its misses. */
  readonly isHeldOut: boolean;
  /** The path of its picture. */
  readonly file: string;
  readonly boxes: readonly TrueBox[];
  readonly words: readonly Rect[];
}

export const SCALES = [1, 1.25, 1.5, 2];
