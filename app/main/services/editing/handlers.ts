import { checkPastedSize } from '../../../../core/document/embedded.ts';
import type { PlacedBitmap } from '../../../../core/pixels/bitmap.ts';
import type { Handlers } from '../../shell/ipc.ts';
import type { Needs } from '../index.ts';
import { recognitionHandlers } from './recognition-handlers.ts';

export type EditingNeeds = Needs<'clipboard' | 'recognition' | 'settings' | 'state'>;

/** What the overlay and the editor answer alike. `source` gives the pixels of the snip, for as long as it is open. */
export function editingHandlers(
  services: EditingNeeds,
  source: () => readonly PlacedBitmap[] | undefined,
): Handlers {
  const { clipboard, settings, state } = services;
  return {
    ...recognitionHandlers(services, source),
    'settings:sendTo': () => settings.now.ownActions.map(({ name }) => name),
    'snip:copyColour': (colour) => clipboard.writeText(colour),
    'snip:rememberStyles': (styles) => state.remember({ styles }),
    async 'snip:paste'() {
      const picture = await clipboard.readPicture();
      checkPastedSize(picture);
      return picture;
    },
  };
}
