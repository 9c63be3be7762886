import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { toImageData } from '../shared/image-data.ts';

export function FrozenPicture({ bitmap, view }: { bitmap: Bitmap; view: View }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const element = canvas.current!;
    [element.width, element.height] = [bitmap.width, bitmap.height];
    // Drawing an image instead would leave a copy of every screen in Chromium's cache.
    element.getContext('2d', { alpha: false })!.putImageData(toImageData(bitmap), 0, 0);
    // Frees the pixels now, rather than whenever the collector runs.
    return () => void (element.width = 0);
  }, [bitmap]);
  return <canvas ref={canvas} className="pixels" style={toCssRect(view, view.area)} />;
}
