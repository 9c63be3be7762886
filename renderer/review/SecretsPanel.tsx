import { Trash2, X } from 'lucide-react';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { compose } from '../../core/pixels/bitmap.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { formatTime } from '../../core/recording/clip.ts';
import { boxIdOf } from '../../core/recording/track.ts';
import { selectedIn, useEditing } from '../overlay-and-editor/store.ts';
import { toImageData } from '../shared/image-data.ts';
import { trackOf } from './following.ts';
import { SECRET_LABELS } from './kinds.ts';
import { isSecret, showSecrets, type SecretBox } from './secrets.ts';
import { commit, review, useReview } from './store.ts';
import { goToMark, wholeClip } from './timing.ts';
import './secrets-panel.css';

/** What the box covers in the frame at the playhead, for the user to check. */
function Peek({ rect }: { rect: Rect }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const source = useEditing((state) => state.source);
  useLayoutEffect(
    () => canvas.current!.getContext('2d')!.putImageData(toImageData(compose(source, rect)), 0, 0),
    [source, rect],
  );
  return (
    <canvas
      ref={canvas}
      width={rect.width}
      height={rect.height}
      role="img"
      aria-label={t('review.secrets.peek')}
    />
  );
}

const reveal = (row: HTMLElement | null): void => row?.scrollIntoView({ block: 'nearest' });

function Row({ box }: { box: SecretBox }): ReactNode {
  const isSelected = useEditing(({ selectedId }) => selectedId !== null && boxIdOf(selectedId) === box.id);
  const shown = useEditing((state) => (isSelected ? selectedIn(state) : undefined));
  const hasFrame = useReview((state) => state.hasFrame);
  const track = useReview((state) => trackOf(box, state));
  const { start, end } = box.during ?? wholeClip();
  const times = [track?.[0]?.start ?? start, track?.at(-1)?.end ?? end].map((time) => formatTime(time, true));
  const drop = (): void =>
    commit({ annotations: review().edit.annotations.filter(({ id }) => id !== box.id) });
  return (
    <li ref={isSelected ? reveal : undefined} aria-current={isSelected}>
      <button onClick={() => goToMark(box)}>
        <span>{t(SECRET_LABELS[box.secret])}</span>
        <span className="muted">{times.join('–')}</span>
      </button>
      <button
        className="icon-button"
        aria-label={t('review.secrets.drop')}
        title={t('review.secrets.drop')}
        onClick={drop}
      >
        <Trash2 size={15} />
      </button>
      {hasFrame && shown && 'rect' in shown && <Peek rect={shown.rect} />}
    </li>
  );
}

export function SecretsPanel(): ReactNode {
  const boxes = useReview(({ edit }) => edit.annotations).filter(isSecret);
  return (
    <aside className="frame-panel secrets-panel" aria-label={t('review.secrets.list')}>
      <header>
        <h2>{boxes.length > 0 ? t('review.secrets.covered', { count: boxes.length }) : t('secrets.none')}</h2>
        <button className="icon-button" aria-label={t('common.dismiss')} onClick={() => showSecrets(false)}>
          <X size={16} />
        </button>
      </header>
      <p className="muted">{t('review.secrets.caution')}</p>
      <ul>
        {boxes.map((box) => (
          <Row key={box.id} box={box} />
        ))}
      </ul>
    </aside>
  );
}
