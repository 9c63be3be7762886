import { redactionOf } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import type { Styles } from '../../core/document/styles.ts';
import { right, type Rect } from '../../core/pixels/geometry.ts';

export type WordMark = 'redact' | 'highlighter';

export function marksOver(boxes: readonly Rect[], kind: WordMark, styles: Styles): Annotation[] {
  return boxes.map((box) => {
    if (kind === 'redact')
      return redactionOf(crypto.randomUUID(), box, { colour: styles.redactionColour, look: styles.look });
    // Its ends are round.
    const inset = Math.min(box.height / 4, box.width / 2);
    const points = [box.x + inset, right(box) - 1 - inset].map((x) => ({
      x,
      y: box.y + (box.height - 1) / 2,
    }));
    return { id: crypto.randomUUID(), kind, points, colour: styles.highlighterColour, width: box.height };
  });
}
