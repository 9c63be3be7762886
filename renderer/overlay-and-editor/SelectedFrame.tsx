import type { ReactNode } from 'react';
import { useShallow } from 'zustand/shallow';
import type { Annotation } from '../../core/document/document.ts';
import { shownNumber } from '../../core/document/steps.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { translate, type Rect } from '../../core/pixels/geometry.ts';
import { boundsOf, shapeOf } from '../paint/shapes/index.ts';
import { allSelectedIn, selectedIn, useEditing } from './store.ts';
import { toCssPoint, toCssRect, type View } from './view.ts';

const extentOf = (annotation: Annotation): Rect =>
  shapeOf(annotation).frame?.(annotation) ?? boundsOf(annotation);

/** A frame around each of several annotations, and the band that is selecting them. */
export function SelectedTogether({ view }: { view: View }): ReactNode {
  const selected = useEditing(useShallow((state) => (state.selectedId === null ? allSelectedIn(state) : [])));
  const band = useEditing((state) => state.band);
  return (
    <>
      {selected.map((each) => (
        <div key={each.id} className="selected-frame" style={toCssRect(view, extentOf(each))} />
      ))}
      {band && <div className="band" style={toCssRect(view, band)} />}
    </>
  );
}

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
  const { x, y, width, height } = extentOf(annotation);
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
  if ('number' in annotation)
    return msg('annotation.selected.step', { ...values, step: shownNumber(annotation) });
  return msg('annotation.selected', values);
}

/** Tells a screen reader which annotation is selected, or else which tool is chosen. */
export function Announcer(): ReactNode {
  const annotations = useEditing(({ steps }) => steps.present.annotations);
  const selectedId = useEditing((state) => state.selectedId);
  const tool = useEditing((state) => state.tool.label);
  const selected = annotations.find(({ id }) => id === selectedId);
  const count = useEditing((state) => allSelectedIn(state).length);
  const otherwise = count > 0 ? msg('annotation.selectedCount', { count }) : msg('tool.chosen', { tool });
  return (
    <div className="visually-hidden" aria-live="polite" data-testid="announcement">
      {t(selected ? describe(selected, annotations) : otherwise)}
    </div>
  );
}
