import { writeClipboardText } from '../electron-compat.ts';
import type { Handlers } from '../ipc.ts';

/** What the overlay and the editor window answer alike. */
export const editingHandlers: Handlers = {
  'snip:copyColour': writeClipboardText,
};
