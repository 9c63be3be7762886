import { useState, type KeyboardEvent, type ReactNode } from 'react';
import { MAX_SCALE, MIN_SCALE } from '../../core/document/canvas-schema.ts';
import { scaledSize } from '../../core/document/finishing.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { Popover } from '../shared/Popover.tsx';
import { BACK_TO_1X, SCALE, setScale } from './canvas-commands.ts';
import { presentLayout } from '../overlay-and-editor/layout.ts';
import { NumberInput } from '../overlay-and-editor/NumberInput.tsx';
import { usePanels } from '../overlay-and-editor/panels.ts';
import { percentOf, scaleText } from './percent.ts';

const PRESETS = [0.25, 0.5, 0.75, 1, 2];
const SIDES = [
  ['width', msg('common.width')],
  ['height', msg('common.height')],
] as const;

const close = (): void => usePanels.setState({ scaling: false });

function choose(run: () => void): void {
  run();
  close();
}

function closeOnEnter(event: KeyboardEvent): void {
  if (event.key !== 'Enter' || event.defaultPrevented || !(event.target instanceof HTMLInputElement)) return;
  event.preventDefault();
  close();
}

function ScaleForm(): ReactNode {
  const layout = useEditing(presentLayout);
  const screenScale = usePanels((state) => state.screenScale);
  const { crop, scale = 1 } = layout;
  return (
    <div className="scale-form" onKeyDown={closeOnEnter}>
      <div className="scale-fields">
        <NumberInput
          label={t('canvas.scale.percent')}
          value={percentOf(scale)}
          min={MIN_SCALE * 100}
          max={MAX_SCALE * 100}
          fractional
          onChange={(percent) => setScale(percent / 100, 'scale')}
        />
        {SIDES.map(([side, label]) => (
          <NumberInput
            key={side}
            label={t(label)}
            value={scaledSize(layout)[side]}
            min={Math.ceil(crop[side] * MIN_SCALE)}
            max={crop[side] * MAX_SCALE}
            onChange={(length) => setScale(Math.max(MIN_SCALE, length / crop[side]), 'scale')}
          />
        ))}
      </div>
      <div className="scale-presets">
        {PRESETS.map((preset) => (
          <button
            key={preset}
            className="button"
            aria-pressed={preset === scale}
            onClick={() => choose(() => setScale(preset))}
          >
            {scaleText(preset)}
          </button>
        ))}
      </div>
      {screenScale !== 1 && (
        <button
          className="button"
          aria-pressed={scale === 1 / screenScale}
          onClick={() => choose(BACK_TO_1X.run)}
        >
          {t('canvas.scale.fromMonitor', { percent: scaleText(screenScale) })}
          <KeyCaps chord={BACK_TO_1X.keys[0]!} />
        </button>
      )}
    </div>
  );
}

export function ScaleButton(): ReactNode {
  const [anchor, setAnchor] = useState<HTMLElement | null>(null);
  const scaling = usePanels((state) => state.scaling);
  const isScaled = useEditing((state) => presentLayout(state).scale !== undefined);
  return (
    <span ref={setAnchor} className="scale-button">
      <CommandButton command={SCALE} pressed={isScaled} />
      {scaling && anchor && (
        <Popover label={t(SCALE.label)} anchor={anchor} onClose={close}>
          <ScaleForm />
        </Popover>
      )}
    </span>
  );
}
