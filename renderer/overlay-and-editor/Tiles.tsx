import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { readyToPaint } from './paint/ready.ts';
import { shownDraft, useEditing } from './store.ts';
import { TileLayer } from './tile-layer.ts';
import type { View } from './view.ts';

export function Tiles({ view }: { view: View }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const layer = useRef<TileLayer>(null);
  const source = useEditing((state) => state.source);
  const limits = useEditing((state) => state.limits);
  const backed = useEditing((state) => !state.sight);
  const dragging = useEditing((state) => state.active !== null);
  const annotations = useEditing((state) => readyToPaint(state.source, shownDraft(state)));
  useLayoutEffect(() => {
    const created = (layer.current = new TileLayer(holder.current!));
    return () => created.clear();
  }, [source]);
  useLayoutEffect(
    () => layer.current!.show({ source, annotations, limits, view, backed, dragging }),
    [source, annotations, limits, view, backed, dragging],
  );
  return <div ref={holder} className="tiles" />;
}
