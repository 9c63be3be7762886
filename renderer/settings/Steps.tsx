import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  isActionStep,
  isReviewStep,
  REVIEW_STEPS,
  stepsOf,
  type Step,
} from '../../core/settings/after-capture.ts';
import type { Settings } from '../../core/settings/schema.ts';
import {
  ACTIONS,
  AFTER_CAPTURE_IDS,
  isOwnAction,
  ownActionId,
  ownNameOf,
} from '../../core/tables/actions.ts';
import { Row, RowButton } from './rows.tsx';
import { change } from './store.ts';

const REVIEW_LABELS = { hideSecrets: 'Hide secrets for review', annotate: 'Annotate in place' };

function labelOf(step: Step): string {
  if (isReviewStep(step)) return REVIEW_LABELS[step];
  return isOwnAction(step) ? `Send to “${ownNameOf(step)}”` : ACTIONS[step].afterCapture!;
}

function summaryOf(steps: readonly Step[]): string {
  if (steps.every(isActionStep)) return 'These steps run as soon as you have made a selection';
  if (steps.every(isReviewStep)) return 'The overlay stays open, and Enter copies the snip';
  return 'The overlay stays open, and Enter runs the remaining steps';
}

export function Steps({ settings: { afterCapture, ownActions } }: { settings: Settings }): ReactNode {
  const steps = stepsOf(afterCapture);
  const known: Step[] = [
    ...REVIEW_STEPS,
    ...AFTER_CAPTURE_IDS,
    ...ownActions.map(({ name }) => ownActionId(name)),
  ];
  const unused = known.filter((step) => !steps.includes(step));
  const set = (wanted: readonly Step[]): void => change({ afterCapture: stepsOf(wanted) });
  const canSwap = (first: number): boolean =>
    [steps[first], steps[first + 1]].every((step) => step && isActionStep(step));
  const swap = (first: number): void => set(steps.toSpliced(first, 2, steps[first + 1]!, steps[first]!));
  return (
    <div className="group">
      <Row label="After a capture" hint={summaryOf(steps)}>
        <select
          className="field add-step"
          aria-label="Add a step"
          value=""
          disabled={unused.length === 0}
          onChange={({ target }) => set([...steps, target.value as Step])}
        >
          <option value="" hidden>
            Add a step
          </option>
          {unused.map((step) => (
            <option key={step} value={step}>
              {labelOf(step)}
            </option>
          ))}
        </select>
      </Row>
      <ol className="steps" aria-label="Steps after a capture">
        {steps.map((step, index) => (
          <li key={step} className="row">
            <p className="row-text row-label">{labelOf(step)}</p>
            {!known.includes(step) && <p className="missing">There is no such action</p>}
            {(canSwap(index - 1) || canSwap(index)) && (
              <>
                <RowButton
                  label="Earlier"
                  icon={ArrowUp}
                  disabled={!canSwap(index - 1)}
                  onClick={() => swap(index - 1)}
                />
                <RowButton
                  label="Later"
                  icon={ArrowDown}
                  disabled={!canSwap(index)}
                  onClick={() => swap(index)}
                />
              </>
            )}
            <RowButton
              label="Remove"
              icon={X}
              disabled={steps.length === 1 && step === 'annotate'}
              onClick={() => set(steps.toSpliced(index, 1))}
            />
          </li>
        ))}
      </ol>
    </div>
  );
}
