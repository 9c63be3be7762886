import type { CSSProperties, PointerEvent, ReactNode } from 'react';
import { isHiding } from '../../core/document/annotations.ts';
import type { Annotation, TimeSpan } from '../../core/document/document.ts';
import { ALWAYS, overlap } from '../../core/document/timing.ts';
import { t } from '../../core/language/translate.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { lengthOf, merged } from '../../core/recording/timeline.ts';
import { boxIdOf, isFollowing, trackKey } from '../../core/recording/track.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { shapeOf } from '../paint/shapes/index.ts';
import { trackOf } from './following.ts';
import { SECRET_LABELS } from './kinds.ts';
import { Handles, placeOf } from './Handles.tsx';
import { pauseAt } from './playback.ts';
import { followDrag, percent, timeAt } from './pointer.ts';
import { isSecret, showSecrets } from './secrets.ts';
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

/** Within a bar that lies at `span`: when its boxes cover something, and when they are unsure where. */
function Coverage({ boxes, span }: { boxes: readonly Annotation[]; span: TimeSpan }): ReactNode {
  const tracks = useReview((state) => state.tracks);
  const stays = boxes.filter(isFollowing).flatMap((box) => tracks[trackKey(box)] ?? []);
  const place = ({ start, end }: TimeSpan): CSSProperties => ({
    left: percent(start - span.start, lengthOf(span)),
    width: percent(end - start, lengthOf(span)),
  });
  return (
    <>
      {merged(stays).map((each) => (
        <i key={each.start} className="covering" style={place(each)} />
      ))}
      {merged(stays.filter(({ isSure }) => !isSure)).map((each) => (
        <i key={each.start} className="unsure" title={t('review.follow.unsure')} style={place(each)} />
      ))}
    </>
  );
}

function Pending({ boxes }: { boxes: readonly Annotation[] }): ReactNode {
  const share = useReview((state) =>
    boxes.some((box) => isFollowing(box) && !trackOf(box, state)) ? state.followed : null,
  );
  return share !== null && ` · ${t('review.follow.pending')} ${t('shared.percent', { share })}`;
}

/** What a search found shares one lane. The one that is selected also gets its own. */
function Found({ boxes }: { boxes: readonly Annotation[] }): ReactNode {
  const name = t('review.secrets.covered', { count: boxes.length });
  return (
    <div className="lane" role="group" aria-label={name} style={{ gridRow: 1 }}>
      <div className="bar found" style={placeOf(wholeClip())} onPointerDown={() => showSecrets(true)}>
        <Coverage boxes={boxes} span={wholeClip()} />
        <span>
          {name}
          <Pending boxes={boxes} />
        </span>
      </div>
    </div>
  );
}

function Bar({ mark, name, lane }: { mark: Annotation; name: string; lane: number }): ReactNode {
  const isSelected = useEditing(({ selectedId }) => boxIdOf(selectedId ?? '') === mark.id);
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
        <Coverage boxes={[mark]} span={span} />
        <span>
          {'text' in mark ? mark.text : name}
          <Pending boxes={[mark]} />
        </span>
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
  const all = useReview(({ edit }) => edit.annotations);
  const selectedId = useEditing((state) => boxIdOf(state.selectedId ?? ''));
  const hasBar = (mark: Annotation): boolean => !isSecret(mark) || mark.id === selectedId;
  const found = all.filter(isSecret);
  // By the last step, so that a bar keeps its lane while it is dragged.
  const lanes = laneNumbers(useReview(({ steps }) => steps.present.annotations).filter(hasBar));
  const boxes: Annotation[] = all.filter((mark) => isHiding(mark) && mark.secret === undefined);
  function nameOf(mark: Annotation): string {
    if (!isHiding(mark)) return t(shapeOf(mark).name);
    return mark.secret ? t(SECRET_LABELS[mark.secret]) : t('review.box', { number: boxes.indexOf(mark) + 1 });
  }
  return (
    <div className="lanes" role="group" aria-label={t('shortcuts.section.annotations')} tabIndex={0}>
      {all.length === 0 && <p className="muted">{t('review.lanes.empty')}</p>}
      {found.length > 0 && <Found boxes={found} />}
      {all.filter(hasBar).map((mark) => (
        <Bar
          key={mark.id}
          mark={mark}
          name={nameOf(mark)}
          lane={(lanes.get(mark.id) ?? 0) + Math.min(1, found.length)}
        />
      ))}
    </div>
  );
}
