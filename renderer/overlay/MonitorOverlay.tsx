import type { PointerEvent, ReactNode } from 'react';
import { msg, type Message } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import { contains } from '../../core/pixels/geometry.ts';
import { highlightedElement } from '../overlay-and-editor/elements/highlight.ts';
import { NoticeBar } from '../overlay-and-editor/NoticeBar.tsx';
import { ratioName } from '../overlay-and-editor/selection-commands.ts';
import { ShortcutSheet } from '../overlay-and-editor/ShortcutSheet.tsx';
import { editing, shownDocument, useEditing } from '../overlay-and-editor/store.ts';
import { Surface } from '../overlay-and-editor/Surface.tsx';
import type { Selecting } from '../overlay-and-editor/tools/tool.ts';
import { toCssPoint, type View } from '../overlay-and-editor/view.ts';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { useLanguage } from '../shared/translate.ts';
import { discard, useDiscarding } from './cancelling.ts';
import { overlaySections, pressMainButton, usePurpose } from './commands.ts';
import { DiscardQuestion } from './DiscardQuestion.tsx';
import { FrozenPicture } from './FrozenPicture.tsx';
import { Highlight } from './Highlight.tsx';
import { Magnifier } from '../overlay-and-editor/Magnifier.tsx';
import { SelectionChrome } from './SelectionChrome.tsx';
import './overlay.css';

const HINTS = {
  Ctrl: msg('overlay.hint.element'),
  O: msg('overlay.hint.ellipse'),
  F: msg('overlay.hint.freeform'),
  'Ctrl+A': msg('overlay.hint.monitor'),
  '?': msg('overlay.hint.allKeys'),
  Esc: msg('overlay.hint.cancel'),
};

const ELEMENT_HINTS = {
  Wheel: msg('overlay.hint.outAndIn'),
  PageUp: msg('overlay.hint.outer'),
  PageDown: msg('overlay.hint.inner'),
  Enter: msg('overlay.hint.select'),
  Drag: msg('overlay.hint.snaps'),
};

function promptFor({ shape, ratio }: Selecting, hasTargets: boolean): Message {
  if (shape === 'freeform') return msg('overlay.prompt.freeform');
  const rectangle = hasTargets ? 'overlay.prompt.dragOrClick' : 'overlay.prompt.drag';
  const prompt = msg(shape === 'ellipse' ? 'overlay.prompt.ellipse' : rectangle);
  return ratio ? msg('overlay.prompt.atRatio', { prompt, ratio: ratioName(ratio) }) : prompt;
}

export function Hint(): ReactNode {
  const purpose = usePurpose(({ prompt }) => prompt);
  const selecting = useEditing((state) => state.selecting);
  const hasTargets = useEditing(({ targets }) => targets.length > 0);
  const isOnElement = useEditing((state) => highlightedElement(state) !== null);
  const prompt = isOnElement ? msg('overlay.prompt.element') : (purpose ?? promptFor(selecting, hasTargets));
  return (
    <div className="hint panel">
      <strong>{t(prompt)}</strong>
      {Object.entries(isOnElement ? ELEMENT_HINTS : HINTS).map(([chord, words]) => (
        <span key={chord}>
          <KeyCaps chord={chord} /> {t(words)}
        </span>
      ))}
    </div>
  );
}

/** Marks where the arrow keys have taken the pointer, which the mouse cursor does not follow. */
function Crosshair({ view }: { view: View }): ReactNode {
  const { left, top } = toCssPoint(
    view,
    useEditing((state) => state.pointer),
  );
  return <div className="crosshair" style={{ translate: `${left}px ${top}px` }} />;
}

const RIGHT_BUTTON = 2;

/** On the release, which would otherwise open the menu of the program underneath. */
function cancelOnRightClick({ button }: PointerEvent): void {
  if (button === RIGHT_BUTTON && !shownDocument(editing()).crop) discard();
}

interface Props {
  readonly index: number;
  /** Absent until all the pixels have arrived. */
  readonly canvas?: HTMLCanvasElement;
  readonly view: View;
}

export function MonitorOverlay({ index, canvas, view }: Props): ReactNode {
  // Each monitor has a root of its own, which `pageRoot` does not render again.
  useLanguage();
  const { confirm, hidesHint } = usePurpose();
  const isAsking = useDiscarding(({ askingOn }) => askingOn === index);
  const hasPointer = useEditing((state) => contains(view.area, state.pointer));
  const starting = useEditing((state) => !shownDocument(state).crop) && hasPointer;
  const hasSheet = useEditing(({ sheetAt }) => sheetAt !== null && contains(view.area, sheetAt));
  return (
    <main className="overlay" aria-label={t('overlay.frozenScreen')} onPointerUp={cancelOnRightClick}>
      {canvas && <FrozenPicture canvas={canvas} view={view} />}
      <Surface view={view} onConfirm={pressMainButton} />
      <Highlight view={view} />
      {starting && <Crosshair view={view} />}
      <SelectionChrome index={index} view={view} />
      <div className="overlay-messages">
        {starting && !hidesHint && <Hint />}
        <NoticeBar />
      </div>
      <Magnifier view={view} />
      {hasSheet && <ShortcutSheet sections={overlaySections(confirm)} />}
      {isAsking && <DiscardQuestion />}
    </main>
  );
}
