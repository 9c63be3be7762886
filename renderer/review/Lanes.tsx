import type { CSSProperties, PointerEvent, ReactNode } from 'react';
import { isHiding } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { ALWAYS, overlap } from '../../core/document/timing.ts';
import { t } from '../../core/language/translate.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { lengthOf } from '../../core/recording/timeline.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { shapeOf } from '../paint/shapes/index.ts';
import { Handles, placeOf } from './Handles.tsx';
import { pauseAt } from './playback.ts';
import { followDrag, timeAt } from './pointer.ts';
import { commit, onFrame, useReview } from './store.ts';
import { goToMark, moveMarkEdge, previewTime, wholeClip } from './timing.ts';

/** Each mark takes the first lane that is free through its time. */
function laneNumbers(marks: readonly Annotation[]): Map<string, number> {
  const lanes: Annotation[][] = [];
  return new Map(
    marks.map((mark) => {
      const free = lanes.findIndex((lane) =>
        lane.every(({ during = ALWAYS }) => !overlap(during, mark.during ?? ALWAYS)),
      );
      const lane = free < 0 ? lanes.length : free;
      (lanes[lane] ??= []).push(mark);
      return [mark.id, lane];
    }),
  );
}

function drag(press: PointerEvent, mark: Annotation): void {
  if (press.button !== 0) return;
  const [from, { during }] = [timeAt(press), mark];
  goToMark(mark);
  function move(time: number): void {
    if (!during) return pauseAt(time);
    const start = clamp(onFrame(during.start + time - from), 0, wholeClip().end - lengthOf(during));
    previewTime(mark, { start, end: start + lengthOf(during) });
    pauseAt(start);
  }
  followDrag(press, move, commit);
}

const reveal = (bar: HTMLElement | null): void => bar?.scrollIntoView({ block: 'nearest' });

function Bar({ mark, name, lane }: { mark: Annotation; name: string; lane: number }): ReactNode {
  const isSelected = useEditing(({ selectedId }) => selectedId === mark.id);
  const span = mark.during ?? wholeClip();
  const colours = { '--ink': 'colour' in mark && !isHiding(mark) ? mark.colour : undefined } as CSSProperties;
  return (
    <div className="lane" role="group" aria-label={name} style={{ gridRow: lane + 1, ...colours }}>
      <div
        ref={isSelected ? reveal : undefined}
        className={isSelected ? 'bar selected' : 'bar'}
        style={placeOf(span)}
        onPointerDown={(press) => drag(press, mark)}
      >
        <span>{'text' in mark ? mark.text : name}</span>
      </div>
      {isSelected && (
        <Handles
          className="edge"
          span={span}
          labels={{ start: t('review.timeline.from'), end: t('review.timeline.until') }}
          onMove={(edge, time) => moveMarkEdge(mark, edge, time)}
        />
      )}
    </div>
  );
}

export function Lanes(): ReactNode {
  const marks = useReview(({ edit }) => edit.annotations);
  // By the last step, so that a bar keeps its lane while it is dragged.
  const lanes = laneNumbers(useReview(({ steps }) => steps.present.annotations));
  const boxes: Annotation[] = marks.filter(isHiding);
  const nameOf = (mark: Annotation): string =>
    isHiding(mark) ? t('review.box', { number: boxes.indexOf(mark) + 1 }) : t(shapeOf(mark).name);
  return (
    <div className="lanes" role="group" aria-label={t('shortcuts.section.annotations')} tabIndex={0}>
      {marks.length === 0 && <p className="muted">{t('review.lanes.empty')}</p>}
      {marks.map((mark) => (
        <Bar key={mark.id} mark={mark} name={nameOf(mark)} lane={lanes.get(mark.id) ?? 0} />
      ))}
    </div>
  );
}
