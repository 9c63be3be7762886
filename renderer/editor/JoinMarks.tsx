import { GripHorizontal, TriangleAlert } from 'lucide-react';
import {
  useEffect,
  useMemo,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import type { Layout } from '../../core/document/document.ts';
import { seamsOf, withOverlap, type Seam } from '../../core/document/joins.ts';
import { stripOf } from '../../core/document/reshape-geometry.ts';
import { t } from '../../core/language/translate.ts';
import { intersect } from '../../core/pixels/geometry.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { keepFocus } from '../overlay-and-editor/Toolbar.tsx';
import { toCssRect, type View } from '../overlay-and-editor/view.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { Tooltip, tooltipEvents } from '../shared/Tooltip.tsx';
import { changeLayout, presentLayout } from '../overlay-and-editor/layout.ts';
import { joinCommands, NEXT_JOIN, nudgeJoin, useJoinFocus } from './joins.ts';
import { focusPicture } from '../overlay-and-editor/panels.ts';
import './joins.css';

const SHIFT_STEP = 10;

function useSeams(): Seam[] {
  const layout = useEditing(presentLayout);
  return useMemo(() => seamsOf(layout), [layout]);
}

interface Drag {
  readonly from: number;
  readonly overlap: number;
  /** Each move starts from this, so that a mark which the join passes over comes back with it. */
  readonly layout: Layout;
  readonly key: string;
}

function Handle({ seam, view }: { seam: Seam; view: View }): ReactNode {
  const { join, overlap, least, most } = seam;
  const ref = useRef<HTMLDivElement>(null);
  const drag = useRef<Drag | null>(null);
  const isWanted = useJoinFocus((focus) => focus.isWanted && focus.place === join.at);
  useEffect(() => {
    if (!isWanted) return;
    ref.current!.focus({ preventScroll: true });
    useJoinFocus.setState({ isWanted: false });
  }, [isWanted]);
  const commands = joinCommands(seam);
  const along = (event: PointerEvent): number => (join.axis === 'y' ? event.clientY : event.clientX);

  function onPointerDown(event: PointerEvent): void {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    drag.current = { from: along(event), overlap, layout: presentLayout(), key: `drag ${event.timeStamp}` };
  }

  function onPointerMove(event: PointerEvent): void {
    if (!drag.current) return;
    const { from, layout, key } = drag.current;
    const wanted = Math.round(drag.current.overlap + (from - along(event)) * view.scale);
    if (wanted !== overlap) changeLayout(() => withOverlap(layout, join.at, wanted), key);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const index = commands.findIndex(({ keys }) => keys.includes(event.key));
    if (event.key === 'Escape') focusPicture();
    else if (index < 0 || event.ctrlKey || event.altKey) return;
    else if (event.shiftKey && event.key !== 'Enter') nudgeJoin(seam, index === 0 ? SHIFT_STEP : -SHIFT_STEP);
    else commands[index]!.run();
    event.preventDefault();
  }

  return (
    <div className="join-handle panel">
      <div
        ref={ref}
        className="join-grip"
        role="slider"
        tabIndex={0}
        aria-label={t('join.label')}
        aria-orientation={join.axis === 'y' ? 'vertical' : 'horizontal'}
        aria-valuemin={least}
        aria-valuemax={most}
        aria-valuenow={overlap}
        aria-valuetext={t('join.overlap', { size: overlap })}
        onPointerDown={onPointerDown}
        onPointerMove={onPointerMove}
        onLostPointerCapture={() => (drag.current = null)}
        onKeyDown={onKeyDown}
      >
        <GripHorizontal size={16} />
        <strong>{t('join.label')}</strong>
        <span className="muted">{t('join.overlap', { size: overlap })}</span>
      </div>
      <div className="toolbar-group" onMouseDown={keepFocus}>
        {commands.map((command) => (
          <CommandButton key={command.id} command={command} />
        ))}
      </div>
    </div>
  );
}

/** A line across the picture at each uncertain join in sight, with a handle that slides what follows it. */
export function JoinMarks({ view }: { view: View }): ReactNode {
  const crop = useEditing((state) => presentLayout(state).crop);
  return useSeams().map((seam) => {
    const line = intersect(stripOf(seam.join.axis, seam.at, 1, crop), view.area);
    if (!line) return null;
    const style = toCssRect(view, line);
    return (
      <div
        key={seam.join.at}
        className="join"
        data-axis={seam.join.axis}
        style={{ '--top': `${style.top}px`, '--left': `${style.left}px` } as CSSProperties}
      >
        <div className="join-mark" style={style} />
        <Handle seam={seam} view={view} />
      </div>
    );
  });
}

/** For the status bar. */
export function JoinCount(): ReactNode {
  const count = useSeams().length;
  if (count === 0) return null;
  return (
    <button
      className="icon-button join-count"
      aria-keyshortcuts={NEXT_JOIN.keys[0]}
      onClick={NEXT_JOIN.run}
      {...tooltipEvents}
    >
      <TriangleAlert size={14} />
      {t('scrolling.uncertainJoins', { count })}
      <Tooltip label={t(NEXT_JOIN.label)} chord={NEXT_JOIN.keys[0]} />
    </button>
  );
}
