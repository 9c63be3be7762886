import type { ReactNode } from 'react';
import type { Annotation } from '../../core/document/document.ts';
import { translate } from '../../core/pixels/geometry.ts';
import { boundsOf, shapeOf } from './paint/shapes/index.ts';
import { selectedIn, useEditing } from './store.ts';
import { toCssPoint, toCssRect, type View } from './view.ts';

export function SelectedFrame({ view }: { view: View }): ReactNode {
  const selected = useEditing(selectedIn);
  if (!selected) return null;
  const shape = shapeOf(selected);
  const frame = shape.frame?.(selected);
  return (
    <>
      {frame && <div className="selected-frame" style={toCssRect(view, frame)} />}
      {shape.grips(selected).map(({ at }, index) => (
        <div key={index} className="handle grip" style={toCssPoint(view, translate(at, 0.5, 0.5))} />
      ))}
    </>
  );
}

function describe(annotation: Annotation, all: readonly Annotation[]): string {
  const shape = shapeOf(annotation);
  const { x, y, width, height } = shape.frame?.(annotation) ?? boundsOf(annotation);
  const content =
    'text' in annotation ? ` “${annotation.text}”` : 'number' in annotation ? ` ${annotation.number}` : '';
  return `${shape.name}${content} at ${x}, ${y}, ${width} by ${height}; ${all.indexOf(annotation) + 1} of ${all.length}`;
}

/** Tells a screen reader which annotation is selected, or else which tool is chosen. */
export function Announcer(): ReactNode {
  const words = useEditing((state) => {
    const { annotations } = state.steps.present;
    const selected = annotations.find(({ id }) => id === state.selectedId);
    return selected ? describe(selected, annotations) : `${state.tool.label} tool`;
  });
  return (
    <div className="visually-hidden" aria-live="polite" data-testid="announcement">
      {words}
    </div>
  );
}
