import { Scissors } from 'lucide-react';
import type { PointerEvent, ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { Filmstrip } from './Filmstrip.tsx';
import { Handles, placeOf, slider } from './Handles.tsx';
import { Lanes } from './Lanes.tsx';
import { pauseAt } from './playback.ts';
import { followDrag, timeAt } from './pointer.ts';
import { frameSeconds, review, useReview } from './store.ts';
import { chooseSpan, moveSpan, moveTrim } from './timing.ts';
import './timeline.css';

/** The window's own keys move it. */
function Playhead(): ReactNode {
  const time = useReview((state) => state.time);
  return <div className="playhead" {...slider(t('review.timeline.position'), time)} />;
}

/** With Shift, the frames that the playhead passes become the chosen span. */
function scrub(press: PointerEvent): void {
  if (press.button !== 0) return;
  pauseAt(timeAt(press));
  const { shiftKey } = press;
  const from = review().time;
  useReview.setState({ span: null });
  followDrag(press, (time) => {
    pauseAt(time);
    const to = review().time;
    if (shiftKey) chooseSpan({ start: Math.min(from, to), end: Math.max(from, to) + frameSeconds() });
  });
}

function Strip(): ReactNode {
  const { trim, cuts = [], speeds = [] } = useReview((state) => state.edit);
  const span = useReview((state) => state.span);
  return (
    <div className="timeline">
      <Filmstrip />
      {speeds.map((speed) => (
        <div key={speed.start} className="speed" style={placeOf(speed)}>
          <span>{t('review.rate', speed)}</span>
        </div>
      ))}
      {cuts.map((cut) => (
        <div key={cut.start} className="cut" style={placeOf(cut)}>
          <Scissors size={14} />
        </div>
      ))}
      <div className="trimmed" style={placeOf({ start: 0, end: trim.start })} />
      <div className="trimmed" style={placeOf({ start: trim.end, end: Infinity })} />
      <div className="kept" style={placeOf(trim)} />
      <Handles
        className="trim"
        span={trim}
        labels={{ start: t('review.timeline.start'), end: t('review.timeline.end') }}
        onMove={moveTrim}
      />
      {span && <div className="chosen" style={placeOf(span)} />}
      {span && (
        <Handles
          className="edge"
          span={span}
          labels={{ start: t('review.timeline.from'), end: t('review.timeline.until') }}
          onMove={moveSpan}
        />
      )}
    </div>
  );
}

/** The whole of the untouched recording: a film strip, and under it a bar for each mark. */
export function Timeline(): ReactNode {
  return (
    <div className="tracks" onPointerDown={scrub}>
      <Strip />
      <Lanes />
      <Playhead />
    </div>
  );
}
