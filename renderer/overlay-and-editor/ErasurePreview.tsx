import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { AnnotationOf } from '../../core/document/document.ts';
import { roughErasure } from '../../core/document/sampling.ts';
import { intersect } from '../../core/pixels/geometry.ts';
import { toImageData } from '../shared/image-data.ts';
import { editing, shownDocument } from './store.ts';
import { toCssRect, type View } from './view.ts';

/** The preview has this many pixels a side, and is stretched. */
const SAMPLES = 96;

/** An eraser of fewer pixels is quick enough to paint exactly as it is dragged. */
export const LARGE_ERASER = 160 * 120;

/** Stands for a large eraser while it is dragged. */
export function ErasurePreview({ eraser, view }: { eraser: AnnotationOf<'erase'>; view: View }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { limits } = editing();
  const box = intersect(eraser.rect, limits);
  useLayoutEffect(() => {
    const state = editing();
    const { crop, ...rest } = shownDocument(state);
    const rect = intersect(eraser.rect, state.limits);
    if (!rect || !crop) return;
    const fill = roughErasure(state.source, { ...rest, crop }, rect, { width: SAMPLES, height: SAMPLES });
    canvas.current!.getContext('2d')!.putImageData(toImageData(fill), 0, 0);
  }, [eraser]);
  return (
    box && (
      <canvas
        ref={canvas}
        className="box-preview"
        width={SAMPLES}
        height={SAMPLES}
        style={toCssRect(view, box)}
      />
    )
  );
}
