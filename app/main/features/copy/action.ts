import { msg } from '../../../../core/language/message.ts';
import { done } from '../../../../core/result.ts';
import type { Action } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';

/** No clipboard takes a video, so a recording is copied as a file. */
export function copyAction({ clipboard }: Needs<'clipboard'>, copyFile: Action): Action {
  return async (released, host) => {
    if (released.kind === 'file') return copyFile(released, host);
    if (released.kind === 'guide') {
      const { richTextOf } = await import('../../../files/guide/rich-text.ts');
      await clipboard.writeRichText(await richTextOf(released.files.finished));
      return done({ toast: { tone: 'done', title: msg('toast.copied'), detail: msg('guide.copied') } });
    }
    const { picture } = released;
    await clipboard.writePicture(picture);
    const detail = msg('toast.copiedSize', { width: picture.width, height: picture.height });
    return done({ toast: { tone: 'done', title: msg('toast.copied'), detail } });
  };
}
