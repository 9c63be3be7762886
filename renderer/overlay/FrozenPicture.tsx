import { useLayoutEffect, useRef, type ReactNode } from 'react';
import type { Bitmap } from '../../core/bitmap.ts';
import { toCssRect, type View } from '../editing/view.ts';

export function FrozenPicture({ bitmap, view }: { bitmap: Bitmap; view: View }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    // A video frame takes the screen's own byte order, which spares a conversion in script.
    const frame = new VideoFrame(bitmap.data, {
      format: 'BGRX',
      codedWidth: bitmap.width,
      codedHeight: bitmap.height,
      timestamp: 0,
    });
    const element = canvas.current!;
    [element.width, element.height] = [bitmap.width, bitmap.height];
    element.getContext('2d', { alpha: false })!.drawImage(frame, 0, 0);
    frame.close();
    // Frees the pixels now, rather than whenever the collector runs.
    return () => void (element.width = 0);
  }, [bitmap]);
  return (
    <canvas
      ref={canvas}
      className="pixels"
      style={toCssRect(view, view.area)}
    />
  );
}
