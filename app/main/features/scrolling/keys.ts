import type { ScrollCommand } from '../../../../core/ipc/capture-aids.ts';
import type { Point } from '../../../../core/pixels/geometry.ts';
import type { Hotkeys } from '../../services/hotkeys.ts';
import { holdKeyboard } from '../../shell/key-window.ts';

const KEYS: Record<string, ScrollCommand> = { Escape: 'stop', Enter: 'stop', Space: 'toggle', Tab: 'turn' };

/** Takes the capture's keys from the program that scrolls, until the returned function is called. */
export async function takeKeys(
  hotkeys: Hotkeys,
  near: Point,
  onCommand: (command: ScrollCommand) => void,
): Promise<() => void> {
  if (!hotkeys.areAvailable)
    return holdKeyboard(near, (code) => {
      const command = KEYS[code.replace('Numpad', '')];
      if (command) onCommand(command);
    });
  const releases = Object.entries(KEYS).map(([key, command]) =>
    hotkeys.borrow(key, () => onCommand(command)),
  );
  return () => releases.forEach((release) => release?.());
}
