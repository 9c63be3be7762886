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
    canvas.current!.getContext('2d', { alpha: false })!.drawImage(frame, 0, 0);
    frame.close();
  }, [bitmap]);
  return (
    <canvas
      ref={canvas}
      className="pixels"
      width={bitmap.width}
      height={bitmap.height}
      style={toCssRect(view, view.area)}
    />
  );
}
