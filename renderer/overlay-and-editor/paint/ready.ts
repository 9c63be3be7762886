import type { Annotation } from '../../../core/document/document.ts';
import { sampled } from '../../../core/document/sampling.ts';
import type { PlacedBitmap } from '../../../core/pixels/bitmap.ts';
import type { Draft } from '../tools/tool.ts';

const known = new WeakMap<Draft, { source: readonly PlacedBitmap[]; ready: readonly Annotation[] }>();

/** A draft's annotations as the painter needs them. The same draft gives the same list, as a store's selector must. */
export function readyToPaint(source: readonly PlacedBitmap[], draft: Draft): readonly Annotation[] {
  const earlier = known.get(draft);
  if (earlier?.source === source) return earlier.ready;
  const ready = draft.crop ? sampled(source, { ...draft, crop: draft.crop }) : draft.annotations;
  known.set(draft, { source, ready });
  return ready;
}
