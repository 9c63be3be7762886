import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { embed } from '../../core/document/embedded.ts';
import { centre, intersect, translate, type Rect } from '../../core/pixels/geometry.ts';
import { request } from '../shared/ipc.ts';
import { eyedropperTool } from './tools/eyedropper.ts';
import { newId, withAnnotation } from './tools/tool.ts';
import { selectAnnotation } from './arrange.ts';
import { applyOutcome, settle, toolContext } from './gestures.ts';
import { commit, editing, notifyFailure } from './store.ts';

// Annotations that arrive without a drag.

const STARTER_REACH = { x: 60, y: 30 };
/** The most of the visible snip that a pasted picture covers, each way. */
const PASTE_SHARE = 0.9;

/** The part of the snip that is in sight. */
function stage(): Rect {
  const { steps, sight, limits } = editing();
  const crop = steps.present.crop ?? limits;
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

export function pastePicture(): void {
  const { source } = editing();
  request('snip:paste', undefined).then((bitmap) => {
    // In the overlay, the snip may have been finished in the meantime.
    if (editing().sight || editing().source === source) placePicture(bitmap);
  }, notifyFailure);
}
