import { ImagePlus, RotateCwSquare } from 'lucide-react';
import type { ReactNode } from 'react';
import { t } from '../../core/language/translate.ts';
import { useEditing } from '../overlay-and-editor/store.ts';
import { Buttons } from '../overlay-and-editor/Toolbar.tsx';
import { CommandButton } from '../shared/CommandButton.tsx';
import { MenuButton } from '../shared/MenuButton.tsx';
import { hasSelectedPicture } from './adding.ts';
import { ArrangeButton } from './ArrangeButton.tsx';
import { CUT, MOVE_BESIDE_COMMANDS, PASTE_BESIDE_COMMANDS, TURN_COMMANDS } from './canvas-commands.ts';
import { cutTool } from './cut-tool.ts';
import { FrameButton } from '../overlay-and-editor/frame/FrameButton.tsx';
import { ScaleButton } from './ScaleButton.tsx';

export function PlaceButtons(): ReactNode {
  if (!useEditing(hasSelectedPicture)) return null;
  return (
    <div className="toolbar-group place-buttons" role="group" aria-label={t('canvas.placePicture')}>
      <Buttons commands={MOVE_BESIDE_COMMANDS} />
    </div>
  );
}

/** What changes the picture as a whole. */
export function CanvasButtons(): ReactNode {
  const cutting = useEditing(({ tool }) => tool === cutTool);
  return (
    <div className="toolbar-group canvas-buttons" role="group" aria-label={t('canvas.title')}>
      <ArrangeButton />
      <CommandButton command={CUT} pressed={cutting} />
      <MenuButton label={t('canvas.turn')} icon={RotateCwSquare} commands={TURN_COMMANDS} />
      <MenuButton label={t('canvas.addPicture')} icon={ImagePlus} commands={PASTE_BESIDE_COMMANDS} />
      <ScaleButton />
      <FrameButton />
    </div>
  );
}
