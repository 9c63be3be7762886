import { useLayoutEffect, useMemo, useRef, type ReactNode } from 'react';
import { ofKind } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { intersect, type Rect } from '../../core/pixels/geometry.ts';
import { Dimming } from './Dimming.tsx';
import { ErasurePreview, LARGE_ERASER } from './ErasurePreview.tsx';
import { readyToPaint } from './ready-to-paint.ts';
import { shownDocument, useEditing, type EditingState } from './store.ts';
import { TileLayer, type Scene } from './tile-layer.ts';
import { toCssRect, type View } from './view.ts';

/** Each move changes these along their whole length. */
const SWEEPING_KINDS = new Set<Annotation['kind']>(['line', 'arrow', 'ruler', 'ellipse', 'rectangle']);

/**
 * What is being dragged, if repainting everything under it at each move would be too slow. It shows above the rest
 * until the drag ends.
 */
function liftedIn({ active, preview, steps: { present } }: EditingState): Annotation | undefined {
  if (!active || !preview || preview.annotations === present.annotations) return undefined;
  const before = new Set(present.annotations);
  const changed = preview.annotations.filter((annotation) => !before.has(annotation));
  const isSlow = (each: Annotation): boolean =>
    SWEEPING_KINDS.has(each.kind) ||
    (each.kind === 'spotlight' && ofKind(present.annotations, 'spotlight').length === 0) ||
    (each.kind === 'redact' && each.look === 'solid');
  const isLargeEraser = (each: Annotation): boolean =>
    each.kind === 'erase' && each.rect.width * each.rect.height > LARGE_ERASER;
  return changed.find(isLargeEraser) ?? changed.find(isSlow);
}

function Layer({ source, arrivedTo, annotations, limits, view, backed, dragging }: Scene): ReactNode {
  const holder = useRef<HTMLDivElement>(null);
  const layer = useRef<TileLayer>(null);
  useLayoutEffect(() => {
    const created = (layer.current = new TileLayer(holder.current!));
    return () => created.clear();
  }, [source]);
  useLayoutEffect(
    () => layer.current!.show({ source, arrivedTo, annotations, limits, view, backed, dragging }),
    [source, arrivedTo, annotations, limits, view, backed, dragging],
  );
  return <div ref={holder} className="tiles" />;
}

function SpotlightPreview({ view, limits, lit }: { view: View; limits: Rect; lit: Rect }): ReactNode {
  const shown = useMemo(() => ({ ...view, area: intersect(view.area, limits) ?? view.area }), [view, limits]);
  return (
    <div className="spotlight-preview" style={toCssRect(view, shown.area)}>
      <Dimming view={shown} crop={lit} className="unlit" />
    </div>
  );
}

function Lifted({
  annotation,
  ...scene
}: Omit<Scene, 'source' | 'annotations'> & { annotation: Annotation }): ReactNode {
  const { view, limits } = scene;
  if (annotation.kind === 'spotlight')
    return <SpotlightPreview view={view} limits={limits} lit={annotation.rect} />;
  if (annotation.kind === 'erase') return <ErasurePreview eraser={annotation} view={view} />;
  if (annotation.kind !== 'redact') return <Layer {...scene} source={null} annotations={[annotation]} />;
  const box = intersect(annotation.rect, limits);
  return (
    box && <div className="box-preview" style={{ ...toCssRect(view, box), background: annotation.colour }} />
  );
}

export function Tiles({ view }: { view: View }): ReactNode {
  const source = useEditing((state) => state.source);
  const arrivedTo = useEditing((state) => state.arrivedTo);
  const limits = useEditing((state) => state.limits);
  const backed = useEditing((state) => !state.sight);
  const dragging = useEditing((state) => state.active !== null);
  const shown = useEditing(shownDocument);
  const lifted = useEditing(liftedIn);
  const rest = useMemo(() => {
    const others = (all: readonly Annotation[]): Annotation[] => all.filter(({ id }) => id !== lifted?.id);
    if (!lifted) return readyToPaint(source, shown);
    // Reading the colours around a large eraser is slow too. What else is lifted still shows in a magnifier.
    if (lifted.kind === 'erase')
      return readyToPaint(source, { ...shown, annotations: others(shown.annotations) });
    return others(readyToPaint(source, shown));
  }, [source, shown, lifted]);
  const scene = { arrivedTo, limits, view, backed, dragging };
  return (
    <>
      <Layer {...scene} source={source} annotations={rest} />
      {lifted && <Lifted {...scene} annotation={lifted} />}
    </>
  );
}
