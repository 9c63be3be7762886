// What the guide window does to a guide as a whole. Each is one undo step.
import type { Annotation, SnipDocument } from '../document/document.ts';
import { clamp } from '../pixels/geometry.ts';
import { patternOfText } from '../recognition/secrets/pattern.ts';
import {
  BLANKED,
  MAX_CAPTION,
  MAX_NOTE,
  numbersOf,
  withDocument,
  withMarks,
  withNumber,
  withSteps,
  type GuideDocument,
  type GuideStep,
} from './document.ts';

/** By the id of a step. */
export type MarksByStep = Readonly<Record<string, readonly Annotation[]>>;

export const indexOfStep = ({ steps }: GuideDocument, id: string): number =>
  steps.findIndex((step) => step.id === id);

export function withStepMoved(guide: GuideDocument, from: number, to: number): GuideDocument {
  const place = clamp(to, 0, guide.steps.length - 1);
  if (place === from) return guide;
  return withSteps(guide, guide.steps.toSpliced(from, 1).toSpliced(place, 0, guide.steps[from]!));
}

export const withoutStep = (guide: GuideDocument, index: number): GuideDocument =>
  withSteps(guide, guide.steps.toSpliced(index, 1));

/** After the step at `index`, but never after the picture that closes the guide. */
export function withStepsAdded(
  guide: GuideDocument,
  index: number,
  added: readonly GuideStep[],
): GuideDocument {
  const isClosing = index === guide.steps.length - 1 && guide.steps[index]?.isResult;
  return withSteps(guide, guide.steps.toSpliced(isClosing ? index : index + 1, 0, ...added));
}

/** The picture that two steps share once they are merged. */
export interface MergedPicture extends Pick<GuideStep, 'id' | 'quotes'> {
  readonly document: SnipDocument;
}

/** The step at `index` and the next become one, which has the first one's number. */
export function withStepsMerged(guide: GuideDocument, index: number, picture: MergedPicture): GuideDocument {
  const pair = guide.steps.slice(index, index + 2);
  const [first, second] = numbersOf(guide.steps).slice(index);
  const both = (field: 'caption' | 'note', gap: string, most: number): string =>
    pair
      .filter(({ isResult }) => !isResult || field === 'note')
      .map((step) => step[field])
      .filter(Boolean)
      .join(gap)
      .slice(0, most);
  const merged = withDocument(
    { ...picture, caption: both('caption', ' → ', MAX_CAPTION), note: both('note', '\n', MAX_NOTE) },
    picture.document,
  );
  const rest = withoutStep(guide, first === null ? index : index + 1);
  return { ...rest, steps: rest.steps.with(index, withNumber(merged, second, first)) };
}

export const withMarksAdded = (guide: GuideDocument, marks: MarksByStep): GuideDocument => ({
  ...guide,
  steps: guide.steps.map((step) => withMarks(step, marks[step.id] ?? [])),
});

/** Takes `word` out of every text, and covers it in the pictures with `boxes`. */
export function withWordHidden(guide: GuideDocument, word: string, boxes: MarksByStep): GuideDocument {
  const pattern = new RegExp(patternOfText(word), 'gi');
  const blanked = (text: string, most: number): string => text.replace(pattern, BLANKED).slice(0, most);
  const steps = guide.steps.map((step): GuideStep => ({
    ...step,
    caption: blanked(step.caption, MAX_CAPTION),
    note: blanked(step.note, MAX_NOTE),
    document: withoutWord(step.document, pattern),
  }));
  const [title, introduction] = [blanked(guide.title, MAX_CAPTION), blanked(guide.introduction, MAX_NOTE)];
  return withMarksAdded({ title, introduction, steps }, boxes);
}

/** Sign for sign, since a text on a picture remembers where it wraps. */
function withoutWord(document: SnipDocument, pattern: RegExp): SnipDocument {
  const has = (each: Annotation): boolean => 'text' in each && each.text.search(pattern) >= 0;
  if (!document.annotations.some(has)) return document;
  const annotations = document.annotations.map((each) =>
    'text' in each ? { ...each, text: each.text.replace(pattern, ({ length }) => '•'.repeat(length)) } : each,
  );
  return { ...document, annotations };
}
