import * as v from 'valibot';
import type { Bitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';
import type { PackedStrip } from '../pixels/packed-screen.ts';
import type { SnipDocument } from '../document/document.ts';
import type { Styles } from '../document/styles.ts';
import { answering, nothing } from './request.ts';

export interface EditorStart {
  /** Those of the source. Their pixels follow. */
  readonly pieces: readonly Rect[];
  readonly document: SnipDocument;
  readonly styles: Styles;
  /** The scale of the monitor that the snip was taken from. */
  readonly screenScale: number;
  /** The picture exists nowhere else yet. */
  readonly unsaved: boolean;
}

export const droppedSchema = v.object({ name: v.string(), bytes: v.instance(Uint8Array) });

export const editorRequests = {
  'editor:unsaved': answering().to(v.boolean()),
  'editor:chooseFile': answering().to(nothing),
  'editor:openDropped': answering().to(droppedSchema),
  /** For a picture to add to this one. */
  'editor:readDropped': answering<Bitmap>().to(droppedSchema),
  /** The answer to `editor:closing`. */
  'editor:close': answering().to(v.boolean()),
};

export interface EditorEvents {
  'editor:start': EditorStart;
  'editor:pixels': { readonly piece: number; readonly strip: PackedStrip };
  /** All pixels have been sent. */
  'editor:whole': null;
  /** The window is to close with unsaved work in it. */
  'editor:closing': null;
  'editor:hideSecrets': null;
}
