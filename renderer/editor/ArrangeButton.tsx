import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { MAX_GAP } from '../../core/document/arrangement.ts';
import { t } from '../../core/language/translate.ts';
import { changeLayout, presentLayout } from '../overlay-and-editor/layout.ts';
import { NumberInput } from '../overlay-and-editor/NumberInput.tsx';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { newId } from '../overlay-and-editor/tools/tool.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { Popover } from '../shared/Popover.tsx';
import {
  arrangementOf,
  isJoined,
  picturesIn,
  sharingWith,
  withArrangement,
  type Arrangement,
} from './arranging.ts';
import { ARRANGE } from './canvas-commands.ts';

const MAX_LABEL = 200;
const USUAL_GAP = 24;

const close = (): void => usePanels.setState({ arranging: false });

function closeOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.defaultPrevented || event.nativeEvent.isComposing) return;
  if (!(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  close();
}

function ArrangeForm(): ReactNode {
  // Each change starts from the layout that the form opened on, so that all of them are one undo step.
  const [{ layout, step }] = useState(() => ({ layout: presentLayout(), step: newId() }));
  const [wanted, setWanted] = useState(() => arrangementOf(layout));
  const [first, second, ...more] = picturesIn(layout);

  function arrange(change: Partial<Arrangement>): void {
    const next = { ...wanted, ...change };
    setWanted(next);
    changeLayout((present) => sharingWith(present, withArrangement(layout, next)), step);
  }

  function beforeAndAfter(): void {
    const gap = wanted.gap || Math.round(USUAL_GAP * usePanels.getState().screenScale);
    arrange({
      gap,
      labels: { [first!.id]: t('canvas.arrange.before'), [second!.id]: t('canvas.arrange.after') },
    });
  }

  return (
    <div className="arrange-form" onKeyDown={closeOnEnter}>
      <NumberInput
        label={t('canvas.arrange.gap')}
        value={wanted.gap}
        min={0}
        max={MAX_GAP}
        onChange={(gap) => arrange({ gap })}
      />
      {picturesIn(layout).map(({ id }, index) => (
        <label key={id} className="number-field">
          <span>{t('canvas.arrange.label', { number: index + 1 })}</span>
          <input
            className="label-text"
            dir="auto"
            maxLength={MAX_LABEL}
            value={wanted.labels[id]}
            onChange={({ target }) => arrange({ labels: { ...wanted.labels, [id]: target.value } })}
          />
        </label>
      ))}
      {second && more.length === 0 && (
        <button className="button" onClick={beforeAndAfter}>
          {t('canvas.arrange.beforeAndAfter')}
        </button>
      )}
    </div>
  );
}

/** It shows once pictures lie beside each other. */
export function ArrangeButton(): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const arranging = usePanels((state) => state.arranging);
  if (!useEditing(isJoined)) return null;
  return (
    <span ref={setAnchor} className="scale-button">
      <CommandButton command={ARRANGE} />
      {arranging && anchor && (
        <Popover label={t(ARRANGE.label)} anchor={anchor} onClose={close}>
          <ArrangeForm />
        </Popover>
      )}
    </span>
  );
}
