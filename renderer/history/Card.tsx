import { ImageOff, ListOrdered, Play, Star } from 'lucide-react';
import { memo, useEffect, useState, type DragEvent, type MouseEvent, type ReactNode } from 'react';
import { fileNameOf, type HistoryEntry } from '../../core/history/entry.ts';
import { t } from '../../core/language/translate.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { request } from '../shared/ipc.ts';
import { useLanguage } from '../shared/translate.ts';
import { deliver, deliverTicked, label } from './commands.ts';
import { attempt, select, tickUpTo, toggleTick, untickAll } from './store.ts';
import { whenTaken } from './when-taken.ts';

export const cardId = (index: number): string => `snip-${index}`;

export const titleOf = (entry: HistoryEntry): string =>
  entry.name ||
  entry.texts.title?.trim() ||
  entry.windowTitle ||
  fileNameOf(entry) ||
  entry.texts.annotations?.trim().split('\n')[0] ||
  t(entry.clip ? 'history.recording' : entry.guide ? 'guide.untitled' : 'history.snip');

function Thumbnail({ id }: { id: string }): ReactNode {
  const [url, setUrl] = useState<string>();
  const [broken, setBroken] = useState(false);
  useEffect(() => {
    const made = request('history:thumbnail', id).then((png) =>
      URL.createObjectURL(new Blob([png as Uint8Array<ArrayBuffer>], { type: 'image/png' })),
    );
    made.then(setUrl, () => setBroken(true));
    return () => void made.then(URL.revokeObjectURL, () => undefined);
  }, [id]);
  if (broken) return <ImageOff className="muted" />;
  return url && <img src={url} alt="" draggable={false} onError={() => setBroken(true)} />;
}

const isIn = ({ target }: MouseEvent, selector: string): boolean =>
  (target as Element).closest(selector) !== null;

/** With no key held, and on neither the tick nor the star. */
const isPlain = (event: MouseEvent): boolean =>
  !(event.ctrlKey || event.metaKey || event.shiftKey || isIn(event, '.card-tick, .card-star'));

interface Props {
  readonly entry: HistoryEntry;
  readonly index: number;
  readonly count: number;
  readonly selected: boolean;
  /** Its place among the ticked, from 1, or 0. */
  readonly tick: number;
}

export const Card = memo(function Card({ entry, index, count, selected, tick }: Props): ReactNode {
  useLanguage();
  function dragOut(event: DragEvent): void {
    // Only the main process can start a drag that carries a file.
    event.preventDefault();
    if (tick > 0) deliverTicked('dragSeveral');
    else attempt(request('history:drag', entry.id));
  }
  function press(event: MouseEvent): void {
    if (event.button !== 0) select(index);
    else if (isIn(event, '.card-star')) label([entry.id], { starred: !entry.starred });
    else if (event.shiftKey) tickUpTo(index);
    else if (!isPlain(event)) toggleTick(index);
    else {
      // A press on a ticked one may start a drag of them all, so there only the click unticks.
      if (tick === 0) untickAll();
      select(index);
    }
  }
  return (
    <div
      id={cardId(index)}
      className="card"
      role="option"
      aria-selected={selected}
      aria-checked={tick > 0}
      aria-posinset={index + 1}
      aria-setsize={count}
      draggable
      onDragStart={dragOut}
      onPointerDown={press}
      onClick={(event) => isPlain(event) && untickAll()}
      onDoubleClick={(event) => isPlain(event) && deliver(entry.id, 'edit')}
    >
      <div className="card-picture">
        <Thumbnail key={entry.revision} id={entry.id} />
        <span className="card-tick" title={t('history.tickHint')}>
          {tick > 0 && tick}
        </span>
        <span
          className={entry.starred ? 'card-star on' : 'card-star'}
          title={t(entry.starred ? 'history.unstar' : 'history.star')}
        >
          <Star size={14} {...(entry.starred && { role: 'img', 'aria-label': t('history.starred') })} />
        </span>
        {entry.guide && (
          <span className="card-length">
            <ListOrdered size={12} /> {t('guide.steps', { count: entry.guide.steps })}
          </span>
        )}
        {entry.clip && (
          <span className="card-length">
            <Play size={10} fill="currentColor" role="img" aria-label={t('history.recording')} />
            {formatTime(Math.max(1, Math.round(entry.clip.duration)))}
          </span>
        )}
      </div>
      <p className="card-title">{titleOf(entry)}</p>
      <p className="card-facts muted">
        <span>{whenTaken(entry)}</span>{' '}
        <span>
          {entry.width} × {entry.height}
        </span>
      </p>
    </div>
  );
});
