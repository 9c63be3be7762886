import type { ReactNode } from 'react';
import type { Annotation } from '../../core/document/document.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { translate } from '../../core/pixels/geometry.ts';
import { boundsOf, shapeOf } from '../paint/shapes/index.ts';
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

function describe(annotation: Annotation, all: readonly Annotation[]): Message {
  const shape = shapeOf(annotation);
  const { x, y, width, height } = shape.frame?.(annotation) ?? boundsOf(annotation);
  const values = {
    shape: shape.name,
    x,
    y,
    width,
    height,
    place: all.indexOf(annotation) + 1,
    count: all.length,
  };
  if ('text' in annotation) return msg('annotation.selected.text', { ...values, text: annotation.text });
  if ('number' in annotation) return msg('annotation.selected.step', { ...values, step: annotation.number });
  return msg('annotation.selected', values);
}

/** Tells a screen reader which annotation is selected, or else which tool is chosen. */
export function Announcer(): ReactNode {
  const annotations = useEditing(({ steps }) => steps.present.annotations);
  const selectedId = useEditing((state) => state.selectedId);
  const tool = useEditing((state) => state.tool.label);
  const selected = annotations.find(({ id }) => id === selectedId);
  return (
    <div className="visually-hidden" aria-live="polite" data-testid="announcement">
      {t(selected ? describe(selected, annotations) : msg('tool.chosen', { tool }))}
    </div>
  );
}
