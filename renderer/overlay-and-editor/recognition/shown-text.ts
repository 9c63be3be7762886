import { hiddenBoxes } from '../../../core/document/annotations.ts';
import { showsNoMoreThan } from '../../../core/document/exposure.ts';
import { containsRect, type Rect } from '../../../core/pixels/geometry.ts';
import { isHidden, ScreenText } from '../../../core/recognition/screen-text.ts';
import type { EditingState } from '../store.ts';

const known = new WeakMap<object, { read: EditingState['read']; text?: ScreenText }>();

/** Without the words that have been hidden since they were read. Undefined if the snip shows more than was read. */
export function shownText({ read, steps: { present } }: EditingState): ScreenText | undefined {
  const { crop, outline } = present;
  if (!read || !crop) return undefined;
  if (known.get(present)?.read !== read) {
    const isRead =
      outline === read.of.outline && showsNoMoreThan({ ...present, version: read.of.version, crop }, read.of);
    const boxes = hiddenBoxes(present.annotations);
    const shows = (word: Rect): boolean => containsRect(crop, word) && !isHidden(word, boxes);
    known.set(present, { read, text: isRead ? new ScreenText(read.rows, read.of.crop, shows) : undefined });
  }
  return known.get(present)!.text;
}
