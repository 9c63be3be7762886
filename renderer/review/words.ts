// Snaps the redact tool and the highlighter to the words of the frame at the playhead.
import { isHiding } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { compose } from '../../core/pixels/bitmap.ts';
import { distance, intersect, type Rect } from '../../core/pixels/geometry.ts';
import { ScreenText } from '../../core/recognition/screen-text.ts';
import { textGestures } from '../overlay-and-editor/gestures.ts';
import { commit as commitToTools, editing } from '../overlay-and-editor/store.ts';
import { withMarks } from '../overlay-and-editor/tools/on-text.ts';
import { marksOver } from '../paint/marks-over.ts';
import type { TextGesture } from '../overlay-and-editor/tools/tool.ts';
import { request } from '../shared/ipc.ts';
import { busy, isIdle } from './busy.ts';
import { review, setSteps, useReview } from './store.ts';

/** Every frame is another picture, so only this many rows to each side of the pointer are read. */
const REACH = 80;

function untilFrame(): Promise<void> {
  return new Promise((resolve) => {
    if (review().hasFrame) return resolve();
    const stop = useReview.subscribe(({ hasFrame }) => hasFrame && (stop(), resolve()));
  });
}

async function wordsAlong({ from, to }: TextGesture): Promise<readonly Rect[]> {
  await untilFrame();
  const { source, limits } = editing();
  const band = intersect({ ...limits, y: Math.round(from.y) - REACH, height: 2 * REACH }, limits);
  if (!band) return [];
  return new ScreenText(await request('review:words', compose(source, band)), band).along(from, to);
}

/** No file can be asked for until its box is there. */
async function takeClicked(gesture: TextGesture): Promise<void> {
  const { time } = review();
  const boxes = await busy('words', () => wordsAlong(gesture));
  if (!boxes || review().time !== time) return;
  const { steps, styles } = editing();
  if (boxes.length > 0) commitToTools(withMarks(steps.present, marksOver(boxes, gesture.kind, styles)));
  else if (gesture.drawn) commitToTools(gesture.drawn);
}

/** The stroke shows at once. Once its words are read, they take its place in the same undo step. */
async function takeAlong(gesture: TextGesture): Promise<void> {
  if (!gesture.drawn) return;
  const { styles } = editing();
  commitToTools(gesture.drawn);
  const stroke = review().edit.annotations.find(({ id }) => id === gesture.drawn!.annotations.at(-1)!.id);
  const boxes = await wordsAlong(gesture);
  const { steps, edit, file } = review();
  const isInUse = !isIdle() || file?.edit === edit || edit !== steps.present || editing().active !== null;
  if (!stroke || boxes.length === 0 || isInUse || !edit.annotations.includes(stroke)) return;
  const timing = isHiding(stroke) ? { follows: stroke.follows } : { during: stroke.during };
  const marks = marksOver(boxes, gesture.kind, styles).map((mark): Annotation => ({ ...mark, ...timing }));
  const annotations = edit.annotations.flatMap((each) => (each === stroke ? marks : [each]));
  setSteps({ ...steps, present: { ...edit, annotations } });
}

export function snapToFrameWords(): void {
  textGestures.add((gesture) => {
    if (distance(gesture.from, gesture.to) === 0) void takeClicked(gesture);
    // Without its words it stays as it was drawn.
    else takeAlong(gesture).catch(() => undefined);
  });
}
