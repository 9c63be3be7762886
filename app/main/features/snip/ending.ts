import { chordName } from '../../../../core/language/keys.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import {
  isActionStep,
  isReviewStep,
  stepsOf,
  type AfterCapture,
  type AfterCaptureStep,
} from '../../../../core/settings/after-capture.ts';
import { isOwnAction } from '../../../../core/tables/actions.ts';
import { MODES, type ModeId } from '../../../../core/tables/modes.ts';
import type { ActionChoice } from '../../services/delivery/action.ts';
import type { Asked, OverlayTask } from '../../services/taking/overlay.ts';
import type { ScriptSnipOptions, SnipRequest } from '../../services/taking/request.ts';

/** What becomes of a selection: it is delivered, or a mode goes on from it. */
export type Ending =
  | { readonly actions: readonly ActionChoice[] }
  | { readonly mode: ModeId }
  | { readonly refusal: Message };

const asAsked = (asked: Exclude<Asked, 'accept'>): Ending =>
  'mode' in asked ? asked : { actions: [asked.action] };

/** Enter does what the flags say and no more. Any other command, Ctrl+C included, does its own work as well. */
function scriptEnding({ actions }: ScriptSnipOptions, asked: Asked): Ending {
  // With no flag that says where it goes, a snip that nobody sees is saved.
  if (!actions) return asked === 'accept' ? { actions: ['save'] } : asAsked(asked);
  if (asked === 'accept') return { actions };
  // These go on after the overlay has closed, too late for the script.
  if ('mode' in asked || asked.action === 'edit')
    return { refusal: msg('problem.scriptWaits', { key: chordName('Enter') }) };
  // The script's own work comes first, since it does not wait for a program of the user's.
  if (isOwnAction(asked.action)) return { actions: [...actions, asked.action] };
  return { actions: [...new Set([asked.action, ...actions])] };
}

/** For a picture that no overlay shows, where annotating means the editor. */
export function actionsAfterCapture(afterCapture: AfterCapture): readonly ActionChoice[] {
  const steps = stepsOf(afterCapture);
  return steps.every(isActionStep) ? steps : ['edit'];
}

/** The hotkey of an own action skips no review. */
function stepsFor({ action }: SnipRequest, afterCapture: AfterCapture): AfterCaptureStep[] {
  const steps = stepsOf(afterCapture);
  return action ? [...steps.filter(isReviewStep), action] : steps;
}

export function endingFor(request: SnipRequest, asked: Asked, afterCapture: AfterCapture): Ending {
  const { mode, script } = request;
  if (script) return scriptEnding(script, asked);
  if (MODES[mode].selecting && asked === 'accept') return { mode };
  if (asked !== 'accept') return asAsked(asked);
  const actions = stepsFor(request, afterCapture).filter(isActionStep);
  return { actions: actions.length > 0 ? actions : ['copy'] };
}

function purposeOfSteps(steps: readonly AfterCaptureStep[]): Pick<OverlayTask, 'acceptOnSelect' | 'confirm'> {
  if (steps.every(isActionStep)) return { acceptOnSelect: true };
  const hidesSecretsFirst = steps.includes('hideSecrets');
  const actions = steps.filter(isActionStep);
  if (actions.every((action) => action === 'copy')) {
    const confirm = { label: msg('action.copy'), keys: ['Enter', 'Ctrl+C'], hidesSecretsFirst };
    return { acceptOnSelect: false, confirm: hidesSecretsFirst ? confirm : undefined };
  }
  // The button must not hide that the snip is about to leave.
  const label = actions.some(isOwnAction) ? msg('confirmSnip.send') : msg('confirmSnip.done');
  return { acceptOnSelect: false, confirm: { label, keys: ['Enter'], hidesSecretsFirst } };
}

/** What the overlay says and does for this request. */
export function purposeOf(
  request: SnipRequest,
  afterCapture: AfterCapture,
): Pick<OverlayTask, 'acceptOnSelect' | 'prompt' | 'confirm'> {
  const { mode, script } = request;
  if (script)
    return {
      acceptOnSelect: script.acceptOnSelect,
      confirm: script.actions ? { label: msg('confirmSnip.done'), keys: ['Enter'] } : undefined,
    };
  const { selecting } = MODES[mode];
  if (!selecting) return purposeOfSteps(stepsFor(request, afterCapture));
  const confirm = { label: selecting.confirmLabel, keys: ['Enter', 'Ctrl+C'] };
  return { acceptOnSelect: true, prompt: selecting.prompt, confirm };
}
