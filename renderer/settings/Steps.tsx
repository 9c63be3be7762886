import { ArrowDown, ArrowUp, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { chordName } from '../../core/language/keys.ts';
import { msg } from '../../core/language/message.ts';
import { t } from '../../core/language/translate.ts';
import {
  isActionStep,
  isReviewStep,
  REVIEW_STEPS,
  stepsOf,
  type AfterCaptureStep,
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

const REVIEW_LABELS = {
  hideSecrets: msg('settings.steps.hideSecrets'),
  annotate: msg('settings.steps.annotate'),
};

function labelOf(step: AfterCaptureStep): string {
  if (isReviewStep(step)) return t(REVIEW_LABELS[step]);
  return isOwnAction(step)
    ? t('settings.steps.sendTo', { name: ownNameOf(step) })
    : t(ACTIONS[step].afterCapture!);
}

function summaryOf(steps: readonly AfterCaptureStep[]): string {
  if (steps.every(isActionStep)) return t('settings.steps.runAtOnce');
  const enter = chordName('Enter');
  if (steps.every(isReviewStep)) return t('settings.steps.enterCopies', { enter });
  return t('settings.steps.enterRuns', { enter });
}

export function Steps({ settings: { afterCapture, ownActions } }: { settings: Settings }): ReactNode {
  const steps = stepsOf(afterCapture);
  const known: AfterCaptureStep[] = [
    ...REVIEW_STEPS,
    ...AFTER_CAPTURE_IDS,
    ...ownActions.map(({ name }) => ownActionId(name)),
  ];
  const unused = known.filter((step) => !steps.includes(step));
  const set = (wanted: readonly AfterCaptureStep[]): void => change({ afterCapture: stepsOf(wanted) });
  const canSwap = (first: number): boolean =>
    [steps[first], steps[first + 1]].every((step) => step && isActionStep(step));
  const swap = (first: number): void => set(steps.toSpliced(first, 2, steps[first + 1]!, steps[first]!));
  return (
    <div className="group">
      <Row label={t('settings.steps.title')} hint={summaryOf(steps)}>
        <select
          className="field add-step"
          aria-label={t('settings.steps.add')}
          value=""
          disabled={unused.length === 0}
          onChange={({ target }) => set([...steps, target.value as AfterCaptureStep])}
        >
          <option value="" hidden>
            {t('settings.steps.add')}
          </option>
          {unused.map((step) => (
            <option key={step} value={step}>
              {labelOf(step)}
            </option>
          ))}
        </select>
      </Row>
      <ol className="steps" aria-label={t('settings.steps.list')}>
        {steps.map((step, index) => (
          <li key={step} className="row">
            <p className="row-text row-label">{labelOf(step)}</p>
            {!known.includes(step) && <p className="missing">{t('settings.steps.missing')}</p>}
            {(canSwap(index - 1) || canSwap(index)) && (
              <>
                <RowButton
                  label={t('settings.steps.earlier')}
                  icon={ArrowUp}
                  disabled={!canSwap(index - 1)}
                  onClick={() => swap(index - 1)}
                />
                <RowButton
                  label={t('settings.steps.later')}
                  icon={ArrowDown}
                  disabled={!canSwap(index)}
                  onClick={() => swap(index)}
                />
              </>
            )}
            <RowButton
              label={t('common.remove')}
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
