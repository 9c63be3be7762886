import { ofKind } from '../../core/document/annotations.ts';
import { canvasArea, checkAddedSizes, withRoomForPictures } from '../../core/document/combine.ts';
import type { Layout } from '../../core/document/document.ts';
import { checkLimits } from '../../core/document/finishing.ts';
import { canvasOf } from '../../core/document/reshape-pixels.ts';
import { msg } from '../../core/language/message.ts';
import { placedBounds, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import { sameRect, union, type Rect } from '../../core/pixels/geometry.ts';
import { layoutOf, presentLayout } from '../overlay-and-editor/layout.ts';
import { editing, notify, useEditing } from '../overlay-and-editor/store.ts';
import type { WorkingDocument } from '../overlay-and-editor/tools/tool.ts';

/** What the window opened. The store's `source` is this after the document's reshapes. */
let original: readonly PlacedBitmap[] = [];

export const originalBounds = (): Rect => union(original.map(placedBounds));

const lettersIn = ({ annotations }: WorkingDocument): number =>
  annotations.reduce(
    (sum, each) => sum + ('text' in each ? each.text.replace(/[\s\p{Cf}]/gu, '').length : 0),
    0,
  );

/** That a strip takes its text along is no surprise. */
function tellOfLostText(before: WorkingDocument, after: WorkingDocument): void {
  if (after.reshapes === before.reshapes || after.reshapes?.at(-1)?.kind === 'cut') return;
  if (lettersIn(after) < lettersIn(before)) notify({ tone: 'problem', text: msg('canvas.textRemoved') });
}

function adjust(before: WorkingDocument, after: WorkingDocument): WorkingDocument {
  const layout = withRoomForPictures(layoutOf(before), layoutOf(after), originalBounds());
  const images = ofKind(layout.annotations, 'image');
  if (images.length > ofKind(before.annotations, 'image').length)
    checkAddedSizes(images.map(({ picture }) => picture));
  checkLimits(layout);
  tellOfLostText(before, layout);
  return layout;
}

function follow(layout: Layout, earlier?: Layout): void {
  const { source, limits } = editing();
  const area = canvasArea(layout, originalBounds());
  const isReshaped = layout.reshapes !== earlier?.reshapes;
  if (!isReshaped && sameRect(area, limits)) return;
  // A new list has every tile painted again, since those at the old edges were cut off there.
  useEditing.setState({
    source: isReshaped ? canvasOf(original, layout.reshapes) : [...source],
    limits: area,
  });
}

/** Keeps the pixels and the edges that the tools see in line with the document, through every edit and undo. Returns the function that ends this. */
export function trackCanvas(): () => void {
  original = editing().source;
  useEditing.setState({ adjust });
  follow(presentLayout());
  return useEditing.subscribe((now, before) => {
    if (now.steps.present !== before.steps.present) follow(presentLayout(now), presentLayout(before));
  });
}
