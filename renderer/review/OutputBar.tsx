import { CircleCheck, GripVertical, Send } from 'lucide-react';
import type { ChangeEvent, DragEvent, ReactNode } from 'react';
import { finishedSize } from '../../core/document/finishing.ts';
import { fileSize } from '../../core/formats/file-size.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { scaledSize, SIZES, type ClipOutput } from '../../core/recording/clip.ts';
import { CLIP_FORMATS, FORMAT_LABELS } from '../../core/recording/formats.ts';
import { NumberInput } from '../overlay-and-editor/NumberInput.tsx';
import { leaveOnEnter } from '../overlay-and-editor/SelectionBar.tsx';
import { Choices } from '../shared/Choices.tsx';
import { CommandButton } from '../shared/CommandButton.tsx';
import { MenuButton } from '../shared/MenuButton.tsx';
import { useSendTo } from '../shared/send-to.ts';
import { actionsWith, REVEAL } from './commands.ts';
import { cancelWork } from './busy.ts';
import { currentFile, deliver, dragOut } from './delivering.ts';
import { useSizing } from './sizing.ts';
import { useReview, type MadeFile } from './store.ts';

const MB = 1e6;
/** What most chats and issue trackers take. */
const USUAL_LIMIT = 10 * MB;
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

const WORK = {
  file: 'review.making',
  search: 'secrets.looking',
  stills: 'review.stills.looking',
  words: 'common.readingText',
} as const;

function Progress({ share }: { share: number }): ReactNode {
  const work = useReview(({ busyWith }) => busyWith ?? 'file');
  return (
    <>
      {work !== 'file' && <span className="muted work">{t(WORK[work])}</span>}
      <progress value={share} aria-label={t(WORK[work])} />
      <span className="muted share">{t('shared.percent', { share })}</span>
      <button className="button" onClick={cancelWork}>
        {t('common.cancel')}
      </button>
    </>
  );
}

/** What saving would give. */
function Forecast(): ReactNode {
  const { measured, estimate, failure } = useSizing();
  const isFitted = useReview(({ output }) => output.maxBytes !== undefined);
  const size = measured
    ? fileSize(measured.bytes)
    : estimate && msg('review.size.about', { size: fileSize(estimate) });
  return (
    <>
      {!failure && <strong data-testid="file-size">{size ? t(size) : '…'}</strong>}
      <span className="muted">
        {measured && isFitted
          ? t('review.size.fitted', { ...measured.size, fps: measured.fps })
          : t('review.dragOut')}
      </span>
    </>
  );
}

function SizeChoice(): ReactNode {
  const edit = useReview((state) => state.edit);
  const { percent, maxBytes } = useReview((state) => state.output);
  function onChange({ target }: ChangeEvent<HTMLSelectElement>): void {
    const isFit = target.value === 'fit';
    choose({ percent: isFit ? 100 : Number(target.value), maxBytes: isFit ? USUAL_LIMIT : undefined });
  }
  return (
    <>
      <select
        className="field"
        aria-label={t('common.size')}
        value={maxBytes ? 'fit' : percent}
        onChange={onChange}
      >
        {SIZES.map((each) => {
          const { width, height } = scaledSize(finishedSize(edit), each);
          return (
            <option key={each} value={each}>
              {t('shared.percent', { share: each / 100 })} · {width} × {height}
            </option>
          );
        })}
        <option value="fit">{t('review.size.fit')}</option>
      </select>
      {maxBytes && (
        <span className="limit" onKeyDown={leaveOnEnter}>
          <NumberInput
            label={t('review.size.megabytes')}
            value={maxBytes / MB}
            min={0.01}
            max={10_000}
            fractional
            onChange={(megabytes) => choose({ maxBytes: Math.round(megabytes * MB) })}
          />
        </span>
      )}
    </>
  );
}

function Outcome(): ReactNode {
  const file = useReview(currentFile);
  return (
    <>
      <div className={file ? 'file done' : 'file'} draggable onDragStart={onDragStart} title={file?.name}>
        {file ? <CircleCheck size={16} /> : <GripVertical size={16} />}
        <span role="status">
          {file ? <strong>{t(outcomeOf(file), { size: fileSize(file.bytes) })}</strong> : <Forecast />}
          {file && <span className="muted"> {file.name}</span>}
        </span>
      </div>
      {file && <CommandButton command={REVEAL} />}
    </>
  );
}

export function OutputBar(): ReactNode {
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
      <SizeChoice />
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
