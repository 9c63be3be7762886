import { CircleCheck, GripVertical, Send } from 'lucide-react';
import type { DragEvent, ReactNode } from 'react';
import { fileSize } from '../../core/formats/file-size.ts';
import { t } from '../../core/language/translate.ts';
import { scaledSize, SIZES, type ClipOutput } from '../../core/recording/clip.ts';
import { CLIP_FORMATS, FORMAT_LABELS } from '../../core/recording/formats.ts';
import { Choices } from '../shared/Choices.tsx';
import { CommandButton } from '../shared/CommandButton.tsx';
import { MenuButton } from '../shared/MenuButton.tsx';
import { useSendTo } from '../shared/send-to.ts';
import { actionsWith, REVEAL } from './commands.ts';
import { cancelWork, currentFile, deliver, dragOut } from './delivering.ts';
import { useReview, type MadeFile } from './store.ts';

const FORMATS = CLIP_FORMATS.map((value) => ({ value, label: FORMAT_LABELS[value] }));

/** How a program of the user's fares is for the card to tell. */
const outcomeOf = ({ isSaved, order }: MadeFile) =>
  isSaved ? 'review.saved' : order === 'copy' ? 'review.copied' : 'review.readyToDrag';

function choose(change: Partial<ClipOutput>): void {
  useReview.setState(({ output }) => ({ output: { ...output, ...change } }));
}

function onDragStart(event: DragEvent): void {
  // Only the main process can start a drag that carries a file.
  event.preventDefault();
  void dragOut();
}

function Progress({ share }: { share: number }): ReactNode {
  const isSearch = useReview(({ busyWith }) => busyWith === 'search');
  return (
    <>
      {isSearch && <span className="muted work">{t('secrets.looking')}</span>}
      <progress value={share} aria-label={t(isSearch ? 'secrets.looking' : 'review.making')} />
      <span className="muted share">{t('shared.percent', { share })}</span>
      <button className="button" onClick={cancelWork}>
        {t('common.cancel')}
      </button>
    </>
  );
}

function Outcome(): ReactNode {
  const file = useReview(currentFile);
  return (
    <>
      <div
        className={file ? 'file done' : 'file muted'}
        draggable
        onDragStart={onDragStart}
        title={file?.name}
      >
        {file ? <CircleCheck size={16} /> : <GripVertical size={16} />}
        <span role="status">
          {file ? <strong>{t(outcomeOf(file), { size: fileSize(file.bytes) })}</strong> : t('review.dragOut')}
          {file && <span className="muted"> {file.name}</span>}
        </span>
      </div>
      {file && <CommandButton command={REVEAL} />}
    </>
  );
}

export function OutputBar(): ReactNode {
  const facts = useReview((state) => state.facts);
  const output = useReview((state) => state.output);
  const progress = useReview((state) => state.progress);
  const isBusy = useReview(({ busyWith }) => busyWith !== null);
  const { button, main } = actionsWith(useReview((state) => state.confirm));
  const sendTo = useSendTo((action) => void deliver(action));
  return (
    <footer className="review-bar">
      <Choices
        label={t('common.format')}
        look="segments"
        choices={FORMATS}
        value={output.format}
        onChange={(format) => choose({ format })}
      />
      <select
        className="field"
        aria-label={t('common.size')}
        value={output.percent}
        onChange={({ target }) => choose({ percent: SIZES[target.selectedIndex]! })}
      >
        {SIZES.map((percent) => {
          const { width, height } = scaledSize(facts, percent);
          return (
            <option key={percent} value={percent}>
              {t('shared.percent', { share: percent / 100 })} · {width} × {height}
            </option>
          );
        })}
      </select>
      <div className="outcome">{progress === null ? <Outcome /> : <Progress share={progress} />}</div>
      {sendTo.length > 0 && <MenuButton label={t('common.sendTo')} icon={Send} commands={sendTo} />}
      {button.map((command) => (
        <CommandButton key={command.id} command={command} disabled={isBusy} />
      ))}
      {main.map((command) => (
        <CommandButton key={command.id} command={command} disabled={isBusy} primary />
      ))}
    </footer>
  );
}
