import type { HTMLAttributes, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { Filmstrip } from './Filmstrip.tsx';
import { frameSeconds, moveCut, pause, seek } from './playback.ts';
import { followDrag, percent, shareOf } from './pointer.ts';
import { commit, review, useReview } from './store.ts';

const DIRECTIONS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

const placeOf = (time: number): string => percent(time, review().facts.duration);

function slider(label: string, time: number): HTMLAttributes<HTMLElement> {
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-label': label,
    'aria-valuemin': 0,
    'aria-valuemax': review().facts.duration,
    'aria-valuenow': time,
    'aria-valuetext': formatTime(time, true),
    style: { left: placeOf(time) },
  };
}

function Cut({ cut, label }: { cut: 'start' | 'end'; label: string }): ReactNode {
  const time = useReview(({ edit }) => edit.trim[cut]);

  function onPointerDown(press: PointerEvent): void {
    const track = press.currentTarget.parentElement!;
    const from = shareOf(track, press).across;
    followDrag(
      press,
      track,
      ({ across }) => moveCut(cut, time + (across - from) * review().facts.duration),
      commit,
    );
  }

  function onKeyDown(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    moveCut(cut, time + direction * (event.shiftKey ? 1 : frameSeconds()));
    commit();
  }

  return (
    <div
      className={`cut ${cut}`}
      {...slider(label, time)}
      onPointerDown={onPointerDown}
      onKeyDown={onKeyDown}
    />
  );
}

/** The window's own keys move it. */
function Playhead(): ReactNode {
  const time = useReview((state) => state.time);
  return <div className="playhead" {...slider(t('review.timeline.position'), time)} />;
}

function scrub(press: PointerEvent): void {
  if (press.button !== 0) return;
  const show = ({ across }: { across: number }): void => seek(across * review().facts.duration);
  pause();
  show(shareOf(press.currentTarget, press));
  followDrag(press, press.currentTarget, show);
}

export function Timeline(): ReactNode {
  const { start, end } = useReview((state) => state.edit.trim);
  return (
    <div className="timeline" onPointerDown={scrub}>
      <Filmstrip />
      <div className="trimmed" style={{ left: 0, width: placeOf(start) }} />
      <div className="trimmed" style={{ left: placeOf(end), right: 0 }} />
      <div className="kept" style={{ left: placeOf(start), width: placeOf(end - start) }} />
      <Cut cut="start" label={t('review.timeline.start')} />
      <Playhead />
      <Cut cut="end" label={t('review.timeline.end')} />
    </div>
  );
}
