import type { Message } from '../../../../core/language/message.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';

export interface FrameSetup {
  readonly area: Rect;
  readonly cursor: boolean;
}

/** Bitmaps are transferred both ways, not copied. */
export type FrameOrder = { readonly spare: Bitmap | undefined } | 'close';

export type FrameAnswer =
  | { readonly bitmap: Bitmap }
  | { readonly reason: Message; readonly isOutOfReach: boolean };

export const memoryOf = (bitmap: Bitmap | undefined): ArrayBuffer[] =>
  bitmap ? [bitmap.data.buffer as ArrayBuffer] : [];
