// A guide's texts, and each of its steps as a snip in a folder of its number.
import * as v from 'valibot';
import { checkAddedSizes } from '../../../core/document/combine.ts';
import { ExplainedError } from '../../../core/errors.ts';
import { BLANKED, guideTextFields, listOfSteps, stepTextFields } from '../../../core/guide/document.ts';
import { msg } from '../../../core/language/message.ts';
import type { Size } from '../../../core/pixels/geometry.ts';
import { jsonPart, type Container, type Part } from './container.ts';
import { pastedSizes } from './document.ts';
import { checkedSnip, type UnreadSnip } from './snip.ts';

const TEXTS = 'guide.json';
/** Nearly 500 whole screens at 4K. */
const MAX_PIXELS = 4e9;

const textsSchema = v.object({
  ...guideTextFields,
  steps: v.pipe(listOfSteps(v.object(stepTextFields)), v.minLength(1)),
});

type GuideTexts = v.InferOutput<typeof textsSchema>;
type StepTexts = GuideTexts['steps'][number];

export const folderOfStep = (index: number): string => `${index + 1}/`;

/** What the steps' own limits leave open. */
export function checkGuideSizes(sources: readonly Size[], pasted: readonly Size[]): void {
  checkAddedSizes(pasted);
  if (sources.reduce((sum, { width, height }) => sum + width * height, 0) > MAX_PIXELS)
    throw new ExplainedError(msg('editableFile.tooManyPixels', { millions: MAX_PIXELS / 1e6 }));
}

/** Anything else in `guide` is left out. */
export const guideTextsPart = (guide: GuideTexts): Part => jsonPart(TEXTS, v.parse(textsSchema, guide));

/** Blanking a blank, or nothing, would make the caption grow with every quote. */
const withSoundQuotes = (step: StepTexts): StepTexts => ({
  ...step,
  quotes: step.quotes?.filter(({ text }) => text !== '' && !text.includes(BLANKED[0]!)),
});

/** Checks all of it, and decodes no picture. */
export function checkedGuide(
  container: Container,
): Omit<GuideTexts, 'steps'> & { steps: (StepTexts & { snip: UnreadSnip })[] } {
  const texts = container.json(TEXTS, textsSchema);
  const steps = texts.steps.map((step, index) => ({
    ...withSoundQuotes(step),
    snip: checkedSnip(container, folderOfStep(index)),
  }));
  checkGuideSizes(
    steps.map(({ snip }) => snip.size),
    steps.flatMap(({ snip }, index) => pastedSizes(container, folderOfStep(index), snip.document)),
  );
  return { ...texts, steps };
}
