import * as v from 'valibot';
import { hiddenBoxes } from '../document/annotations.ts';
import type { Annotation, SnipDocument } from '../document/document.ts';
import { documentSchema } from '../document/load.ts';
import { areaAfter } from '../document/reshape-geometry.ts';
import { renumbered } from '../document/steps.ts';
import { entryIdSchema } from '../history/entry.ts';
import { inflate, intersect } from '../pixels/geometry.ts';
import { rectSchema } from '../pixels/schemas.ts';
import { MAX_CAPTION } from './formats.ts';

export { MAX_CAPTION };
export const MAX_STEPS = 1000;
export const MAX_NOTE = 5000;
/** What stands in a text for words that are hidden. */
export const BLANKED = '•••';

const text = (most: number): v.GenericSchema<string> => v.pipe(v.string(), v.maxLength(most));

export const guideTextFields = { title: text(MAX_CAPTION), introduction: text(MAX_NOTE) };

export const stepTextFields = {
  caption: text(MAX_CAPTION),
  note: text(MAX_NOTE),
  /** It shows the outcome, and has no number. */
  isResult: v.optional(v.boolean()),
  /** Words that the caption took from the source picture, and where they stand there. */
  quotes: v.optional(
    v.pipe(v.array(v.object({ text: text(MAX_CAPTION), box: rectSchema })), v.maxLength(MAX_STEPS)),
  ),
};

/** `id` names its source picture. */
export const stepFields = { id: entryIdSchema, ...stepTextFields, document: documentSchema };

export const listOfSteps = <Step>(step: v.GenericSchema<unknown, Step>): v.GenericSchema<unknown, Step[]> =>
  v.pipe(v.array(step), v.maxLength(MAX_STEPS));

export type GuideStep = Readonly<v.InferOutput<v.ObjectSchema<typeof stepFields, undefined>>>;
export type Quote = NonNullable<GuideStep['quotes']>[number];

/** All that an edit of a guide can change. */
export interface GuideDocument {
  readonly title: string;
  readonly introduction: string;
  readonly steps: readonly GuideStep[];
}

export const EMPTY_GUIDE: GuideDocument = { title: '', introduction: '', steps: [] };

export function numbersOf(steps: readonly Pick<GuideStep, 'isResult'>[]): (number | null)[] {
  let count = 0;
  return steps.map(({ isResult }) => (isResult ? null : ++count));
}

export const stepCount = ({ steps }: { readonly steps: readonly Pick<GuideStep, 'isResult'>[] }): number =>
  steps.filter(({ isResult }) => !isResult).length;

/** The badges that show the step's own number take its new one. Any that the user typed another on keep that. */
export function withNumber(step: GuideStep, from?: number | null, to?: number | null): GuideStep {
  const isOwn = (each: Annotation): boolean => each.kind === 'step' && each.typed === from;
  const { annotations } = step.document;
  if (!from || !to || from === to || !annotations.some(isOwn)) return step;
  const changed = renumbered(annotations.map((each) => (isOwn(each) ? { ...each, typed: to } : each)));
  return { ...step, document: { ...step.document, annotations: changed } };
}

/** `steps` in place of the guide's own, which they are in another order, with some more or fewer. */
export function withSteps(guide: GuideDocument, steps: readonly GuideStep[]): GuideDocument {
  const [before, after] = [numbersOf(guide.steps), numbersOf(steps)];
  const earlier = new Map(guide.steps.map(({ id }, index) => [id, before[index]]));
  return {
    ...guide,
    steps: steps.map((step, index) => withNumber(step, earlier.get(step.id), after[index])),
  };
}

/** A box over words in the picture takes them out of the caption too. */
export function withDocument(step: GuideStep, document: SnipDocument): GuideStep {
  // A box over one word may graze the next.
  const boxes = hiddenBoxes(document.annotations).map((box) => inflate(box, -2));
  const hidden = (step.quotes ?? []).filter(({ box }) =>
    boxes.some((hiding) => intersect(hiding, areaAfter(box, document.reshapes))),
  );
  if (hidden.length === 0) return { ...step, document };
  const blanked = (words: string): string =>
    hidden.reduce((rest, quote) => rest.replaceAll(quote.text, BLANKED), words);
  return {
    ...step,
    document,
    caption: blanked(step.caption).slice(0, MAX_CAPTION),
    note: blanked(step.note).slice(0, MAX_NOTE),
    quotes: step.quotes!.filter((quote) => !hidden.includes(quote)),
  };
}

export const withMarks = (step: GuideStep, marks: readonly Annotation[]): GuideStep =>
  marks.length === 0
    ? step
    : withDocument(step, { ...step.document, annotations: [...step.document.annotations, ...marks] });

export function withStep(
  guide: GuideDocument,
  id: string,
  change: (step: GuideStep) => GuideStep,
): GuideDocument {
  return { ...guide, steps: guide.steps.map((step) => (step.id === id ? change(step) : step)) };
}

/** Everything that is written about it. */
export function wordsOf({
  title,
  introduction,
  steps,
}: Omit<GuideDocument, 'steps'> & { steps: readonly Pick<GuideStep, 'caption' | 'note'>[] }): string[] {
  return [title, introduction, ...steps.flatMap(({ caption, note }) => [caption, note])].filter(Boolean);
}
