import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { moved } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { embed } from '../../core/document/embedded.ts';
import { msg } from '../../core/language/message.ts';
import {
  centre,
  contains,
  intersect,
  sameRect,
  translate,
  union,
  type Rect,
} from '../../core/pixels/geometry.ts';
import { boundsOf } from '../paint/shapes/index.ts';
import { request } from '../shared/ipc.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { newId, withAnnotation } from './tools/tool.ts';
import { addCopies, COPY_OFFSET, deleteSelected, selectAnnotation } from './arrange.ts';
import { applyOutcome, settle, toolContext } from './gestures.ts';
import { allSelectedIn, commit, editing, notify, notifyFailure } from './store.ts';

// Annotations that arrive without a drag.

const STARTER_REACH = { x: 60, y: 30 };
/** The most of the visible snip that a pasted picture covers, each way. */
const PASTE_SHARE = 0.9;

const cropOrWhole = (): Rect => editing().steps.present.crop ?? editing().limits;

/** The part of the snip that is in sight. */
function stage(): Rect {
  const [{ sight }, crop] = [editing(), cropOrWhole()];
  return (sight && intersect(sight, crop)) ?? crop;
}

/** Uses the tool as a short drag in the middle would, and selects the result for the arrow keys. */
export function placeWithTool(): void {
  const { tool, pointer } = editing();
  if (tool === eyedropperTool) return applyOutcome({ pick: pointer });
  const middle = centre(stage());
  const input = (side: number): Parameters<typeof tool.begin>[0] => ({
    point: translate(
      middle,
      side * STARTER_REACH.x,
      tool.kind === 'highlighter' ? 0 : side * STARTER_REACH.y,
    ),
    shift: false,
    ctrl: false,
  });
  const context = toolContext(0);
  // Shown no annotations, a text tool starts new text rather than retyping what lies there.
  const writes = tool.kind === 'text' || tool.kind === 'callout';
  const working = writes ? { ...context.working, annotations: [] } : context.working;
  applyOutcome(tool.begin(input(-1), { ...context, working }).finish(input(1)));
  if (!writes) selectAnnotation(editing().steps.present.annotations.at(-1));
}

function placePicture(bitmap: Bitmap): void {
  settle();
  const area = stage();
  const scale = Math.min(
    1,
    (PASTE_SHARE * area.width) / bitmap.width,
    (PASTE_SHARE * area.height) / bitmap.height,
  );
  const width = Math.max(1, Math.round(bitmap.width * scale));
  const height = Math.max(1, Math.round(bitmap.height * scale));
  const rect = { ...translate(centre(area), -Math.floor(width / 2), -Math.floor(height / 2)), width, height };
  const image = { id: newId(), kind: 'image', rect, picture: embed(bitmap) } as const;
  commit(withAnnotation(editing().steps.present, image));
  selectAnnotation(image);
}

/** Where they were in their snip, if that is in sight, and otherwise in the middle. They step aside from any that lie just there. */
function placeCopies(copied: readonly Annotation[]): void {
  settle();
  const { x, y } = cropOrWhole();
  const annotations = copied.map((each) => moved(each, x, y));
  const [area, extent] = [stage(), union(annotations.map(boundsOf))];
  const [from, to] = [centre(extent), centre(area)];
  let [dx, dy] = contains(area, from) ? [0, 0] : [to.x - from.x, to.y - from.y];
  const first = boundsOf(annotations[0]!);
  const taken = editing().steps.present.annotations.map(boundsOf);
  while (taken.some((bounds) => sameRect(bounds, translate(first, dx, dy))))
    [dx, dy] = [dx + COPY_OFFSET, dy + COPY_OFFSET];
  addCopies(annotations, dx, dy);
}

/** Copied annotations, or a picture. */
export function paste(): void {
  const { source } = editing();
  request('snip:pasteAny', undefined).then((pasted) => {
    // In the overlay, the snip may have been finished in the meantime.
    if (!editing().sight && editing().source !== source) return;
    if ('data' in pasted) placePicture(pasted);
    else placeCopies(pasted);
  }, notifyFailure);
}

/** They travel counted from the crop's corner, and without the time at which they show in a recording. */
function sendSelected(): Promise<void> {
  const { x, y } = cropOrWhole();
  return request(
    'snip:copyAnnotations',
    allSelectedIn(editing()).map(({ during, ...rest }) => moved(rest, -x, -y)),
  );
}

export function copySelected(): void {
  const text = msg('annotation.copied', { count: allSelectedIn(editing()).length });
  sendSelected().then(() => notify({ tone: 'done', text }), notifyFailure);
}

/** Undo brings them back, should the copy fail. */
export function cutSelected(): void {
  sendSelected().catch(notifyFailure);
  deleteSelected();
}
