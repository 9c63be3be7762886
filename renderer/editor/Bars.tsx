import type { ReactNode } from 'react';
import { chordName } from '../../core/language/keys.ts';
import { t } from '../../core/language/translate.ts';
import { SelectionBar } from '../overlay-and-editor/SelectionBar.tsx';
import { allSelectedIn, useEditing } from '../overlay-and-editor/store.ts';
import { StylePicker } from '../overlay-and-editor/StylePicker.tsx';
import { CommandButton } from '../shared/CommandButton.tsx';
import { Tooltip, tooltipEvents } from '../shared/Tooltip.tsx';
import { useCamera } from './camera-store.ts';
import { CanvasButtons, PlaceButtons } from './CanvasButtons.tsx';
import { ACTUAL_SIZE, FIT, ZOOM_IN, ZOOM_OUT } from './commands.ts';
import { cutTool } from './cut-tool.ts';
import { CutBar } from './CutBar.tsx';
import { zoomText } from './percent.ts';

export function StyleBar(): ReactNode {
  const cutting = useEditing((state) => state.tool === cutTool && allSelectedIn(state).length === 0);
  return (
    <div className="style-bar">
      <StylePicker />
      <SelectionBar />
      {cutting && <CutBar />}
      <p className="muted">{t('editor.hint', { key: chordName('?') })}</p>
      <PlaceButtons />
      <CanvasButtons />
    </div>
  );
}

export function ZoomButtons(): ReactNode {
  const percent = zoomText(useCamera(({ camera }) => (camera ? camera.zoom / camera.actual : 1)));
  return (
    <div className="zoom" role="group" aria-label={t('editor.zoom')}>
      <CommandButton command={ZOOM_OUT} />
      <button
        className="icon-button percent"
        aria-label={t('editor.zoom.showActual', { percent })}
        onClick={ACTUAL_SIZE.run}
        {...tooltipEvents}
      >
        <span data-testid="zoom">{percent}</span>
        <Tooltip label={t(ACTUAL_SIZE.label)} chord={ACTUAL_SIZE.keys[0]} />
      </button>
      <CommandButton command={ZOOM_IN} />
      <CommandButton command={FIT} />
    </div>
  );
}
