import type { Robot } from '../types.ts';
import { readGdiPictures } from './clipboard.ts';
import { movePointer, pressKeys, setMainButton } from './input.ts';
import { showGdiPattern } from './pattern.ts';

export const gdiRobot: Robot = {
  showPattern: showGdiPattern,
  press: pressKeys,
  moveTo: movePointer,
  setButton: setMainButton,
  paste: readGdiPictures,
};
