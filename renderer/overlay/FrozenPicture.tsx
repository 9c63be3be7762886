import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';

export function FrozenPicture({ canvas, view }: { canvas: HTMLCanvasElement; view: View }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => holder.current!.replaceChildren(canvas), [canvas]);
  return <div ref={holder} className="frozen-picture" style={toCssRect(view, view.area)} />;
}
