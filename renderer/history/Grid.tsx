import {
  useLayoutEffect,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
  type RefObject,
} from 'react';
import { t } from '../../core/language/translate.ts';
import { chordOf } from '../shared/keys.ts';
import { Card, cardId } from './Card.tsx';
import { historyState, select, tickUpTo, toggleTick, useHistory } from './store.ts';

/** With the gap between cards. */
const CELL = { minWidth: 228, height: 204 };
const PADDING = 10;
const SPARE_ROWS = 1;

interface Viewport {
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

function useViewport(scroller: RefObject<HTMLElement | null>): Viewport {
  const [viewport, setViewport] = useState<Viewport>({ top: 0, width: 0, height: 0 });
  useLayoutEffect(() => {
    const element = scroller.current!;
    const measure = (): void =>
      setViewport({ top: element.scrollTop, width: element.clientWidth, height: element.clientHeight });
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    element.addEventListener('scroll', measure);
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', measure);
    };
  }, [scroller]);
  return viewport;
}

function scrollToRow(element: HTMLElement, row: number): void {
  const top = row * CELL.height;
  const lowest = top + CELL.height + 2 * PADDING - element.clientHeight;
  element.scrollTop = Math.min(top, Math.max(element.scrollTop, lowest));
}

/** At the pointer for a right click on a card, and at the selected card for the menu key. */
function openMenu(event: MouseEvent): void {
  event.preventDefault();
  const { clientX, clientY, button, target } = event;
  const card = document.getElementById(cardId(historyState().selected));
  if (button < 0) useHistory.setState({ menuAt: card });
  else if (card?.contains(target as Node)) useHistory.setState({ menuAt: { clientX, clientY } });
}

/** Only the rows in view exist, however long the history is. */
export function Grid({ scroller }: { scroller: RefObject<HTMLDivElement | null> }): ReactNode {
  const { shown, selected, query, ticked } = useHistory();
  const { top, width, height } = useViewport(scroller);
  const columns = Math.max(1, Math.floor((width - 2 * PADDING) / CELL.minWidth));
  const selectedRow = Math.floor(selected / columns);
  useLayoutEffect(
    () => scrollToRow(scroller.current!, selectedRow),
    [scroller, selectedRow, selected, query],
  );

  const firstRow = Math.max(0, Math.floor(top / CELL.height) - SPARE_ROWS);
  const start = firstRow * columns;
  const end = (Math.ceil((top + height) / CELL.height) + SPARE_ROWS) * columns;

  function moveSelection(event: KeyboardEvent): void {
    const page = columns * Math.max(1, Math.floor(height / CELL.height));
    const steps: Record<string, number> = {
      Left: -1,
      Right: 1,
      Up: -columns,
      Down: columns,
      PageUp: -page,
      PageDown: page,
      Home: -Infinity,
      End: Infinity,
    };
    const chord = chordOf(event);
    const step = steps[chord.replace(/^Shift\+/, '')];
    if (step === undefined && chord !== 'Space') return;
    event.preventDefault();
    const move = step === undefined ? toggleTick : event.shiftKey ? tickUpTo : select;
    move(historyState().selected + (step ?? 0));
  }

  return (
    <div
      ref={scroller}
      className={ticked.length > 0 ? 'grid ticking' : 'grid'}
      role="listbox"
      aria-label={t('history.snips')}
      aria-activedescendant={
        shown[selected] && selected >= start && selected < end ? cardId(selected) : undefined
      }
      tabIndex={0}
      onKeyDown={moveSelection}
      onContextMenu={openMenu}
    >
      <div
        className="grid-rows"
        role="presentation"
        style={{
          height: Math.ceil(shown.length / columns) * CELL.height + 2 * PADDING,
          padding: `${firstRow * CELL.height + PADDING}px ${PADDING}px 0`,
          gridTemplateColumns: `repeat(${columns}, minmax(0, 1fr))`,
          gridAutoRows: CELL.height,
        }}
      >
        {shown.slice(start, end).map((entry, offset) => (
          <Card
            key={entry.id}
            entry={entry}
            index={start + offset}
            count={shown.length}
            selected={start + offset === selected}
            tick={ticked.indexOf(entry.id) + 1}
          />
        ))}
      </div>
    </div>
  );
}
