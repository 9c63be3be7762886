import type { CSSProperties, HTMLAttributes, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import type { TimeSpan } from '../../core/document/document.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { followDrag, percent, timeAt } from './pointer.ts';
import { commit, frameSeconds, review } from './store.ts';
import type { Edge } from './timing.ts';

const DIRECTIONS: Partial<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  Home: -Infinity,
  End: Infinity,
};

export function placeOf({ start, end }: TimeSpan): CSSProperties {
  const { duration } = review().facts;
  return { left: percent(start, duration), width: percent(Math.min(end, duration) - start, duration) };
}

export function slider(label: string, time: number): HTMLAttributes<HTMLElement> {
  return {
    role: 'slider',
    tabIndex: 0,
    'aria-label': label,
    'aria-valuemin': 0,
    'aria-valuemax': review().facts.duration,
    'aria-valuenow': time,
    'aria-valuetext': formatTime(time, true),
    style: { left: percent(time, review().facts.duration) },
  };
}

interface Props {
  readonly className: string;
  readonly span: TimeSpan;
  readonly labels: Readonly<Record<Edge, string>>;
  /** Previews the move. One drag or one key is then one undo step. */
  readonly onMove: (edge: Edge, time: number) => void;
}

/** The two ends of a span on the timeline, for the pointer and the keys. */
export function Handles({ className, span, labels, onMove }: Props): ReactNode {
  return (['start', 'end'] as const).map((edge) => {
    function onPointerDown(press: PointerEvent): void {
      const from = timeAt(press);
      followDrag(press, (time) => onMove(edge, span[edge] + time - from), commit);
    }

    function onKeyDown(event: KeyboardEvent): void {
      const direction = DIRECTIONS[event.key];
      if (!direction) return;
      event.preventDefault();
      onMove(edge, span[edge] + direction * (event.shiftKey ? 1 : frameSeconds()));
      commit();
    }

    return (
      <div
        key={edge}
        className={`${className} ${edge}`}
        {...slider(labels[edge], span[edge])}
        onPointerDown={onPointerDown}
        onKeyDown={onKeyDown}
      />
    );
  });
}
