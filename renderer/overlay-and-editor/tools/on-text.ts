import { redactionOf } from '../../../core/document/annotations.ts';
import type { Annotation } from '../../../core/document/document.ts';
import type { Styles } from '../../../core/document/styles.ts';
import { distance, right, type Rect } from '../../../core/pixels/geometry.ts';
import { newId, type PointerInput, type TextGesture, type Tool, type WorkingDocument } from './tool.ts';

export function marksOver(boxes: readonly Rect[], kind: TextGesture['kind'], styles: Styles): Annotation[] {
  return boxes.map((box) => {
    if (kind === 'redact')
      return redactionOf(newId(), box, { colour: styles.redactionColour, look: styles.look });
    // Its ends are round.
    const inset = Math.min(box.height / 4, box.width / 2);
    const points = [box.x + inset, right(box) - 1 - inset].map((x) => ({
      x,
      y: box.y + (box.height - 1) / 2,
    }));
    return { id: newId(), kind, points, colour: styles.highlighterColour, width: box.height };
  });
}

export const withMarks = (working: WorkingDocument, marks: readonly Annotation[]): WorkingDocument => ({
  ...working,
  annotations: [...working.annotations, ...marks],
});

/** With it, a click takes the word and a stroke along text takes whole words. Anything else is as `tool` draws it. */
export const takingWords = (kind: TextGesture['kind'], tool: Tool): Tool => ({
  ...tool,
  begin(first, context) {
    const { working, styles, text, reach, selected } = context;
    const [gesture, from] = [tool.begin(first, context), first.point];
    let isLevel = true;
    function snapped({ point }: PointerInput): WorkingDocument | undefined {
      isLevel &&= Math.abs(point.y - from.y) <= reach;
      const boxes = (isLevel && distance(from, point) > 0 && text?.along(from, point)) || [];
      return boxes.length > 0 ? withMarks(working, marksOver(boxes, kind, styles)) : undefined;
    }
    return {
      traces: gesture.traces,
      move(input) {
        const drawn = gesture.move(input);
        return snapped(input) ?? drawn;
      },
      finish(input) {
        const [outcome, words] = [gesture.finish(input), snapped(input)];
        if (words) return { commit: words };
        const isClick = distance(from, input.point) === 0;
        // A click beside a selected mark only lets go of it.
        const mayBeOnText = text
          ? isClick && text.along(from, from).length > 0
          : !(isClick && selected.length > 0);
        if (!isLevel || !mayBeOnText) return outcome;
        const drawn = outcome && outcome !== 'handled' && 'commit' in outcome ? outcome.commit : undefined;
        return { onText: { kind, from, to: input.point, drawn } };
      },
    };
  },
});
