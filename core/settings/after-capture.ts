import { msg, type Message } from '../language/message.ts';
import { isOwnAction, type AfterCaptureId, type OwnActionId } from '../tables/actions.ts';

/** These keep the overlay open. They come first, in this order, so that nothing leaves before it was looked at. */
export const REVIEW_STEPS = ['hideSecrets', 'annotate'] as const;

export type ReviewStep = (typeof REVIEW_STEPS)[number];
export type ActionStep = AfterCaptureId | OwnActionId;
export type AfterCaptureStep = ReviewStep | ActionStep;

/** One word, which is all that version 0.1 wrote, is a list of one. */
export type AfterCapture = AfterCaptureStep | readonly AfterCaptureStep[];

export const isReviewStep = (step: AfterCaptureStep): step is ReviewStep =>
  REVIEW_STEPS.some((each) => each === step);

export const isActionStep = (step: AfterCaptureStep): step is ActionStep => !isReviewStep(step);

/** In the order in which they run, each once. Never empty. */
export function stepsOf(afterCapture: AfterCapture): AfterCaptureStep[] {
  const given = new Set(typeof afterCapture === 'string' ? [afterCapture] : afterCapture);
  if (given.size === 0) return ['annotate'];
  return [...REVIEW_STEPS.filter((step) => given.has(step)), ...[...given].filter(isActionStep)];
}

/** What Enter is called where it runs `actions`. It must not hide that a program is about to get the capture. */
export function confirmLabelOf(actions: readonly ActionStep[]): Message | undefined {
  if (actions.every((action) => action === 'copy')) return undefined;
  return actions.some(isOwnAction) ? msg('confirmSnip.send') : msg('confirmSnip.done');
}
