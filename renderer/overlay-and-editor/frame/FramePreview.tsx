import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import { isHiding } from '../../../core/document/annotations.ts';
import type { Frame } from '../../../core/document/canvas-schema.ts';
import type { Annotation } from '../../../core/document/document.ts';
import { scaledSize } from '../../../core/document/finishing.ts';
import { cornerRadius, cornerShare } from '../../../core/document/frame.ts';
import { castShadow, shadowSize, type Shadow } from '../../../core/document/shadow.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { allSelectedIn, useEditing, type EditingState } from '../store.ts';
import { toCssRect, type View } from '../view.ts';
import { TILE_CONTEXT } from '../../shared/image-data.ts';
import { presentLayout } from '../layout.ts';
import { framedArea } from './frame-geometry.ts';
import { cssOf } from './frame-presets.ts';
import { silhouetteOf } from './silhouette.ts';

/** Few enough for a slider to be followed at once, however large the picture is. */
const MAX_CELLS = 100_000;

function shadowOf({ width, height, data }: Bitmap, picture: Size, frame: Frame): Shadow {
  const radius = cornerRadius(picture, frame);
  const alphaAt = (x: number, y: number): number => {
    const at = Math.floor((y * height) / picture.height) * width + Math.floor((x * width) / picture.width);
    return data[at * 4 + 3]! * cornerShare(picture, radius, x, y);
  };
  return castShadow(picture, frame, alphaAt, MAX_CELLS);
}

/** A picture that is being dragged casts none, so that the drag need not cast it anew at every move. */
function castingShadow(state: EditingState): Annotation[] {
  const dragged = state.preview && state.preview !== state.steps.present ? allSelectedIn(state) : [];
  return presentLayout(state).annotations.filter(
    (each) => (each.kind === 'image' || isHiding(each)) && !dragged.some(({ id }) => id === each.id),
  );
}

function ShadowCanvas({ view, frame }: { view: View; frame: Frame }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const source = useEditing((state) => state.source);
  const { crop, outline, scale = 1 } = useEditing(presentLayout);
  const annotations = useEditing(useShallow(castingShadow));
  const silhouette = useMemo(
    () => silhouetteOf(source, { crop, outline, annotations }),
    [source, crop, outline, annotations],
  );
  const shadow = useMemo(
    () => shadowOf(silhouette, scaledSize({ crop, scale }), outline ? { ...frame, radius: 0 } : frame),
    [silhouette, crop, scale, outline, frame],
  );
  useLayoutEffect(() => {
    const pixels = new ImageData(shadow.width, shadow.height);
    shadow.darkness.forEach((darkness, at) => (pixels.data[at * 4 + 3] = darkness));
    canvas.current!.getContext('2d', TILE_CONTEXT)!.putImageData(pixels, 0, 0);
  }, [shadow]);
  const cell = shadow.cell / scale / view.scale;
  return (
    <canvas
      ref={canvas}
      width={shadow.width}
      height={shadow.height}
      style={{ width: shadow.width * cell, height: shadow.height * cell }}
    />
  );
}

/** The frame's background and shadow, under the picture's tiles. */
export function FramePreview({ view, frame }: { view: View; frame: Frame }): ReactNode {
  const layout = useEditing(presentLayout);
  return (
    <div
      className="frame-preview"
      style={{ ...toCssRect(view, framedArea(layout)), background: cssOf(frame.background) }}
    >
      {shadowSize(frame) > 0 && <ShadowCanvas view={view} frame={frame} />}
    </div>
  );
}
