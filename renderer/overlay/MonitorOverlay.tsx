import type { ReactNode } from 'react';
import type { Bitmap } from '../../core/bitmap.ts';
import { contains } from '../../core/geometry.ts';
import { OVERLAY_SECTIONS } from '../editing/commands.ts';
import { NoticeBar } from '../editing/NoticeBar.tsx';
import { ShortcutSheet } from '../editing/ShortcutSheet.tsx';
import { shownDraft, useEditing } from '../editing/store.ts';
import { Surface } from '../editing/Surface.tsx';
import { toCssPoint, type View } from '../editing/view.ts';
import { KeyCaps } from '../ui/KeyCaps.tsx';
import { FrozenPicture } from './FrozenPicture.tsx';
import { Magnifier } from './Magnifier.tsx';
import { SelectionChrome } from './SelectionChrome.tsx';
import './overlay.css';

function Hint(): ReactNode {
  return (
    <div className="hint panel">
      <strong>Drag to select</strong>
      <span>
        <KeyCaps chord="Space" /> select with keys
      </span>
      <span>
        <KeyCaps chord="Ctrl+A" /> whole monitor
      </span>
      <span>
        <KeyCaps chord="?" /> all keys
      </span>
      <span>
        <KeyCaps chord="Esc" /> cancel
      </span>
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

export function MonitorOverlay({ bitmap, view }: { bitmap: Bitmap; view: View }): ReactNode {
  const hasPointer = useEditing((state) => contains(view.area, state.pointer));
  const starting = useEditing((state) => !shownDraft(state).crop) && hasPointer;
  const hasSheet = useEditing(({ sheetAt }) => sheetAt !== null && contains(view.area, sheetAt));
  return (
    <main className="overlay" aria-label="Frozen screen">
      <FrozenPicture bitmap={bitmap} view={view} />
      <Surface view={view} />
      {starting && <Crosshair view={view} />}
      <SelectionChrome view={view} />
      <div className="overlay-messages">
        {starting && <Hint />}
        <NoticeBar />
      </div>
      <Magnifier view={view} />
      {hasSheet && <ShortcutSheet sections={OVERLAY_SECTIONS} />}
    </main>
  );
}
