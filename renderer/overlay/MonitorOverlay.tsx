import type { PointerEvent, ReactNode } from 'react';
import { contains } from '../../core/pixels/geometry.ts';
import { NoticeBar } from '../overlay-and-editor/NoticeBar.tsx';
import { ratioName } from '../overlay-and-editor/selection-commands.ts';
import { ShortcutSheet } from '../overlay-and-editor/ShortcutSheet.tsx';
import { editing, shownDraft, useEditing } from '../overlay-and-editor/store.ts';
import { Surface } from '../overlay-and-editor/Surface.tsx';
import { toCssPoint, type View } from '../overlay-and-editor/view.ts';
import { KeyCaps } from '../shared/KeyCaps.tsx';
import { discard, useDiscarding } from './cancelling.ts';
import { overlaySections, pressMainButton, usePurpose } from './commands.ts';
import { DiscardQuestion } from './DiscardQuestion.tsx';
import { FrozenPicture } from './FrozenPicture.tsx';
import { HoveredWindow } from './HoveredWindow.tsx';
import { Magnifier } from '../overlay-and-editor/Magnifier.tsx';
import { SelectionChrome } from './SelectionChrome.tsx';
import './overlay.css';

const HINTS = { O: 'ellipse', F: 'freeform', 'Ctrl+A': 'monitor', '?': 'all keys', Esc: 'cancel' };

export function Hint(): ReactNode {
  const purpose = usePurpose(({ prompt }) => prompt);
  const prompt = useEditing(({ selecting: { shape, ratio }, targets }) => {
    if (shape === 'freeform') return 'Draw around what you want';
    const drag =
      shape === 'ellipse'
        ? 'Drag an ellipse'
        : targets.length > 0
          ? 'Drag, or click a window'
          : 'Drag to select';
    return ratio ? `${drag} (${ratioName(ratio)})` : drag;
  });
  return (
    <div className="hint panel">
      <strong>{purpose ?? prompt}</strong>
      {Object.entries(HINTS).map(([chord, words]) => (
        <span key={chord}>
          <KeyCaps chord={chord} /> {words}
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
  if (button === RIGHT_BUTTON && !shownDraft(editing()).crop) discard();
}

interface Props {
  readonly index: number;
  /** Absent until all the pixels have arrived. */
  readonly canvas?: HTMLCanvasElement;
  readonly view: View;
}

export function MonitorOverlay({ index, canvas, view }: Props): ReactNode {
  const { confirm, hidesHint } = usePurpose();
  const isAsking = useDiscarding(({ askingOn }) => askingOn === index);
  const hasPointer = useEditing((state) => contains(view.area, state.pointer));
  const starting = useEditing((state) => !shownDraft(state).crop) && hasPointer;
  const hasSheet = useEditing(({ sheetAt }) => sheetAt !== null && contains(view.area, sheetAt));
  return (
    <main className="overlay" aria-label="Frozen screen" onPointerUp={cancelOnRightClick}>
      {canvas && <FrozenPicture canvas={canvas} view={view} />}
      <Surface view={view} onConfirm={pressMainButton} />
      <HoveredWindow view={view} />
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
