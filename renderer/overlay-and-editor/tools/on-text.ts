import type { Annotation } from '../../../core/document/document.ts';
import { distance } from '../../../core/pixels/geometry.ts';
import { marksOver } from '../../paint/marks-over.ts';
import type { PointerInput, TextGesture, Tool, WorkingDocument } from './tool.ts';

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
