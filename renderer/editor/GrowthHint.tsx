import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { AnnotationOf } from '../../core/document/document.ts';
import { bitmapOf } from '../../core/document/embedded.ts';
import { containsRect, union } from '../../core/pixels/geometry.ts';
import { stretch } from '../../core/pixels/stretch.ts';
import { selectedIn, useEditing, type EditingState } from '../overlay-and-editor/store.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { TILE_CONTEXT, toImageData } from '../shared/image-data.ts';
import { presentLayout } from '../overlay-and-editor/layout.ts';

type Image = AnnotationOf<'image'>;

const MAX_SIDE = 512;

function leavingImage(state: EditingState): Image | undefined {
  const dragged = state.active ? selectedIn(state) : undefined;
  const { crop, annotations } = presentLayout(state);
  if (dragged?.kind !== 'image' || containsRect(crop, dragged.rect)) return undefined;
  const before = annotations.find(({ id }) => id === dragged.id);
  return before?.kind === 'image' && containsRect(crop, before.rect) ? dragged : undefined;
}

function Sketch({ view, image: { picture, rect } }: { view: View; image: Image }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [width, height] = [Math.min(picture.width, MAX_SIDE), Math.min(picture.height, MAX_SIDE)];
  useLayoutEffect(() => {
    const small = stretch(bitmapOf(picture), { ...picture, x: 0, y: 0 }, { width, height });
    canvas.current!.getContext('2d', TILE_CONTEXT)!.putImageData(toImageData(small), 0, 0);
  }, [picture, width, height]);
  return (
    <canvas
      ref={canvas}
      className="growth-sketch"
      width={width}
      height={height}
      style={toCssRect(view, rect)}
    />
  );
}

/** While a picture is dragged past the edge, where no tiles are: a sketch of it, and how far the canvas will grow. */
export function GrowthHint({ view }: { view: View }): ReactNode {
  const image = useEditing(leavingImage);
  const crop = useEditing((state) => presentLayout(state).crop);
  if (!image) return null;
  return (
    <>
      <Sketch view={view} image={image} />
      <div className="growth-edge" style={toCssRect(view, union([crop, image.rect]))} />
    </>
  );
}
