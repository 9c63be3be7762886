import { checkPastedSize } from '../../../../core/document/embedded.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import type { Handlers } from '../../shell/ipc.ts';
import type { Snip } from '../capture/snip.ts';
import type { Needs } from '../index.ts';
import { documentHandlers } from './document-handlers.ts';
import { recognitionHandlers } from './recognition-handlers.ts';

export type EditingNeeds = Needs<'clipboard' | 'gate' | 'recognition' | 'settings' | 'state'>;

/** For any page that has the tools. */
export function toolHandlers({
  clipboard,
  settings,
  state,
}: Needs<'clipboard' | 'settings' | 'state'>): Handlers {
  async function pastePicture(): Promise<Bitmap> {
    const picture = await clipboard.readPicture();
    checkPastedSize(picture);
    return picture;
  }
  return {
    'settings:sendTo': () => settings.now.ownActions.map(({ name }) => name),
    'snip:copyColour': (colour) => clipboard.writeText(colour),
    'snip:rememberStyles': (styles) => state.remember({ styles }),
    'snip:paste': pastePicture,
    'snip:pasteAny': async () => (await clipboard.readAnnotations()) ?? pastePicture(),
    'snip:copyAnnotations': (annotations) => clipboard.writeAnnotations(annotations),
  };
}

/** What the overlay and the editor answer alike. `current` gives the snip for as long as it is open. */
export function editingHandlers(services: EditingNeeds, current: () => Snip | undefined): Handlers {
  return {
    ...documentHandlers(services, current, (document) => document),
    ...recognitionHandlers(services, current),
    ...toolHandlers(services),
  };
}
