import { redactionOf } from '../../document/annotations.ts';
import { bareDocument } from '../../document/document.ts';
import { flatten } from '../../document/flatten.ts';
import type { Bitmap } from '../../pixels/bitmap.ts';
import type { Secret } from '../types.ts';

export const REDACTION_WARNING = 'Blitsnip can miss secrets: check the picture before you share it.';

/** With solid black in each secret's box. `bitmap` stays as it is. */
export function paintOver(bitmap: Bitmap, secrets: readonly Secret[]): Bitmap {
  const whole = { x: 0, y: 0, width: bitmap.width, height: bitmap.height };
  const annotations = secrets.map(({ box }, index) => redactionOf(String(index), box));
  return flatten([{ origin: whole, bitmap }], { ...bareDocument(whole), annotations }, []);
}
