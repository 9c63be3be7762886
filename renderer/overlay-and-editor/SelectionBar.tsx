import { Ratio } from 'lucide-react';
import { useLayoutEffect, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { cropTool } from './tools/crop.ts';
import { CommandButton } from '../shared/CommandButton.tsx';
import { MenuButton } from '../shared/MenuButton.tsx';
import { RATIO_COMMANDS, ratioName, SHAPE_COMMANDS, SHRINK } from './selection-commands.ts';
import { placeSelection, resizeSelection } from './selection.ts';
import { allSelectedIn, useEditing } from './store.ts';
import './selection-bar.css';

const FIELDS = {
  width: [msg('selection.letter.width'), msg('common.width')],
  height: [msg('selection.letter.height'), msg('common.height')],
  x: [msg('selection.letter.left'), msg('selection.left')],
  y: [msg('selection.letter.top'), msg('selection.top')],
} as const;

export function leaveOnEnter(event: KeyboardEvent<HTMLElement>): void {
  if (event.key !== 'Enter' && event.key !== 'Escape') return;
  event.preventDefault();
  (event.target as HTMLElement).blur();
}

/** Applies as it is typed, and shows what came of it once it is left. */
function NumberField({ name, crop }: { name: keyof Rect; crop: Rect }): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const wanted = useEditing((state) => state.wantsSizeField && name === 'width');
  useLayoutEffect(() => {
    if (!wanted) return;
    input.current?.focus();
    useEditing.setState({ wantsSizeField: false });
  }, [wanted]);

  function change(text: string): void {
    setTyped(text);
    if (!/^\s*-?\d{1,7}\s*$/.test(text)) return;
    if (name === 'x' || name === 'y') placeSelection({ [name]: Number(text) });
    else resizeSelection({ [name]: Number(text) });
  }

  const [letter, label] = FIELDS[name];
  return (
    <label className="number-field">
      <span aria-hidden>{t(letter)}</span>
      <input
        ref={input}
        aria-label={t(label)}
        inputMode="numeric"
        value={typed ?? crop[name]}
        onFocus={(event) => event.target.select()}
        onChange={(event) => change(event.target.value)}
        onBlur={() => setTyped(null)}
        onKeyDown={leaveOnEnter}
      />
    </label>
  );
}

/** The selection's shape, ratio, size and position. It shows with the crop tool. */
export function SelectionBar({ className = '' }: { className?: string }): ReactNode {
  const crop = useEditing((state) =>
    state.tool === cropTool && allSelectedIn(state).length === 0 ? state.steps.present.crop : null,
  );
  const { shape, ratio } = useEditing((state) => state.selecting);
  if (!crop) return null;
  return (
    <div className={`selection-bar ${className}`} role="group" aria-label={t('selection.title')}>
      <div className="toolbar-group">
        {Object.entries(SHAPE_COMMANDS).map(([name, command]) => (
          <CommandButton key={name} command={command} pressed={name === shape} />
        ))}
      </div>
      <div className="toolbar-group">
        <CommandButton command={SHRINK} />
        <MenuButton
          label={t('selection.fixedRatio')}
          icon={Ratio}
          lit={ratio !== null}
          commands={RATIO_COMMANDS}
        />
        {ratio !== null && <span className="ratio-name">{t(ratioName(ratio))}</span>}
      </div>
      <div className="toolbar-group">
        {(Object.keys(FIELDS) as (keyof Rect)[]).map((name) => (
          <NumberField key={name} name={name} crop={crop} />
        ))}
      </div>
    </div>
  );
}
