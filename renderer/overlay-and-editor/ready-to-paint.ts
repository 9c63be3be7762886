import type { Annotation } from '../../core/document/document.ts';
import { sampled } from '../../core/document/sampling.ts';
import type { PlacedBitmap } from '../../core/pixels/bitmap.ts';
import type { WorkingDocument } from './tools/tool.ts';

const known = new WeakMap<
  WorkingDocument,
  { source: readonly PlacedBitmap[]; ready: readonly Annotation[] }
>();

/** A document's annotations as the painter needs them. The same document gives the same list, as a store's selector must. */
export function readyToPaint(
  source: readonly PlacedBitmap[],
  working: WorkingDocument,
): readonly Annotation[] {
  const earlier = known.get(working);
  if (earlier?.source === source) return earlier.ready;
  const ready = working.crop ? sampled(source, { ...working, crop: working.crop }) : working.annotations;
  known.set(working, { source, ready });
  return ready;
}
