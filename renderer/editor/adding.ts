import { withImageMovedBeside, withPictureBeside, type Side } from '../../core/document/combine.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { editing, notifyFailure, selectedIn, selectionOf, useEditing } from '../overlay-and-editor/store.ts';
import { newId } from '../overlay-and-editor/tools/tool.ts';
import { request } from '../shared/ipc.ts';
import { changeLayout } from '../overlay-and-editor/layout.ts';
import { arrangedLike } from './arranging.ts';
import { originalBounds } from './canvas.ts';

export function addBeside(picture: Bitmap, side: Side): void {
  const id = newId();
  changeLayout((layout) =>
    arrangedLike(layout, withPictureBeside(layout, id, picture, side, originalBounds())),
  );
  useEditing.setState(selectionOf([id]));
}

export function pasteBeside(side: Side): void {
  request('snip:paste', undefined).then((picture) => addBeside(picture, side), notifyFailure);
}

export const hasSelectedPicture = (): boolean => selectedIn(editing())?.kind === 'image';

export function moveSelectedBeside(side: Side): void {
  changeLayout((layout) => {
    const selected = selectedIn(editing());
    return selected?.kind === 'image'
      ? arrangedLike(layout, withImageMovedBeside(layout, selected, side, originalBounds(), newId))
      : layout;
  });
}
