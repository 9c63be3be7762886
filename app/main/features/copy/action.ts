import { done } from '../../../../core/result.ts';
import type { Action } from '../../services/delivery/action.ts';
import type { Needs } from '../../services/index.ts';

export function copyAction({ clipboard }: Needs<'clipboard'>): Action {
  return async ({ picture }) => {
    await clipboard.writePicture(picture);
    const detail = `${picture.width} × ${picture.height} pixels`;
    return done({ toast: { tone: 'done', title: 'Copied to the clipboard', detail } });
  };
}
