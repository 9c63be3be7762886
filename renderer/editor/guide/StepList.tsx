import { Flag, ShieldCheck } from 'lucide-react';
import {
  memo,
  useEffect,
  useMemo,
  useState,
  type DragEvent,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { hiddenBoxes } from '../../../core/document/annotations.ts';
import { numbersOf, type GuideStep } from '../../../core/guide/document.ts';
import { t } from '../../../core/language/translate.ts';
import { settle } from '../../overlay-and-editor/gestures.ts';
import { request } from '../../shared/ipc.ts';
import { chordOf } from '../../shared/keys.ts';
import { useLanguage } from '../../shared/translate.ts';
import { DELETE_STEP, moveStep } from './commands.ts';
import { proposeGuide } from './proposing.ts';
import { presentGuide, selectedIndex, selectStep, useGuide } from './store.ts';
import { Thumbnail } from './Thumbnail.tsx';

const STEP_TYPE = 'application/x-blitsnip-step';

const rowId = (id: string): string => `step-${id}`;

export function StepNumber({ number }: { number: number | null }): ReactNode {
  return (
    <span className={number === null ? 'step-number result' : 'step-number'}>
      {number ?? <Flag size={12} role="img" aria-label={t('guide.caption.result')} />}
    </span>
  );
}

interface RowProps {
  readonly step: GuideStep;
  readonly index: number;
  readonly number: number | null;
  readonly isSelected: boolean;
}

const Row = memo(function Row({
  step: { id, caption, document },
  index,
  number,
  isSelected,
}: RowProps): ReactNode {
  useLanguage();
  const [dropSide, setDropSide] = useState<'before' | 'after'>();
  const load = useMemo(
    () => Object.assign(() => proposeGuide().then(() => request('guide:thumbnail', id)), { document }),
    [id, document],
  );
  const hidden = hiddenBoxes(document.annotations).length;
  function onDragOver(event: DragEvent): void {
    if (!event.dataTransfer.types.includes(STEP_TYPE)) return;
    event.preventDefault();
    setDropSide(index === selectedIndex() ? undefined : index < selectedIndex() ? 'before' : 'after');
  }
  function onDrop(event: DragEvent): void {
    setDropSide(undefined);
    if (event.dataTransfer.types.includes(STEP_TYPE)) moveStep(selectedIndex(), index);
  }
  return (
    <li
      id={rowId(id)}
      role="option"
      aria-selected={isSelected}
      data-drop={dropSide}
      draggable
      onPointerDown={() => (settle(), selectStep(index))}
      onDragStart={({ dataTransfer }) => dataTransfer.setData(STEP_TYPE, id)}
      onDragOver={onDragOver}
      onDragLeave={() => setDropSide(undefined)}
      onDrop={onDrop}
    >
      <StepNumber number={number} />
      <Thumbnail load={load} />
      <div>
        <p dir="auto" className={caption ? undefined : 'muted'}>
          {caption || t('guide.noCaption')}
        </p>
        {hidden > 0 && (
          <small className="muted">
            <ShieldCheck size={12} /> {t('guide.hiddenCount', { count: hidden })}
          </small>
        )}
      </div>
    </li>
  );
});

function onKeyDown(event: KeyboardEvent): void {
  const [index, chord] = [selectedIndex(), chordOf(event)];
  const targets: Record<string, number> = { Up: index - 1, Down: index + 1, Home: 0, End: Infinity };
  if (chord in targets) selectStep(targets[chord]!);
  else if (chord === 'Alt+Up' || chord === 'Alt+Down') moveStep(index, targets[chord.slice(4)]!);
  else if (chord !== 'Delete') return;
  else if (DELETE_STEP.enabled!()) DELETE_STEP.run();
  event.preventDefault();
}

export function StepList(): ReactNode {
  const steps = useGuide((state) => presentGuide(state).steps);
  const selected = useGuide((state) => state.selected);
  const index = useGuide(selectedIndex);
  const numbers = numbersOf(steps);
  useEffect(
    () => document.getElementById(rowId(selected))?.scrollIntoView({ block: 'nearest' }),
    [selected, index],
  );
  return (
    <ol
      className="step-list"
      role="listbox"
      aria-label={t('guide.list')}
      aria-activedescendant={rowId(selected)}
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      {steps.map((step, at) => (
        <Row
          key={step.id}
          step={step}
          index={at}
          number={numbers[at] ?? null}
          isSelected={step.id === selected}
        />
      ))}
    </ol>
  );
}
