import { chordName } from '../../../../core/language/keys.ts';
import { msg, type Message } from '../../../../core/language/message.ts';
import {
  confirmLabelOf,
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
  // With no flag that says where it goes, a snip that ends with its selection is saved.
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

/** A bare `gui` is the hotkey of many users, so all that follows a capture follows it too. */
const flagsOf = ({ script }: SnipRequest): ScriptSnipOptions | undefined =>
  script && (script.actions || script.acceptOnSelect) ? script : undefined;

export function endingFor(request: SnipRequest, asked: Asked, afterCapture: AfterCapture): Ending {
  const [{ mode }, script] = [request, flagsOf(request)];
  if (script) return scriptEnding(script, asked);
  if (MODES[mode].selecting && asked === 'accept') return { mode };
  if (asked !== 'accept') return asAsked(asked);
  const actions = stepsFor(request, afterCapture).filter(isActionStep);
  return { actions: actions.length > 0 ? actions : ['copy'] };
}

type Purpose = Pick<OverlayTask, 'acceptOnSelect' | 'prompt' | 'confirm' | 'hidesSecretsFirst'>;

function purposeOfSteps(steps: readonly AfterCaptureStep[]): Purpose {
  if (steps.every(isActionStep)) return { acceptOnSelect: true };
  const label = confirmLabelOf(steps.filter(isActionStep));
  return {
    acceptOnSelect: false,
    confirm: label && { label, keys: ['Enter'] },
    hidesSecretsFirst: steps.includes('hideSecrets'),
  };
}

/** What the overlay says and does for this request. */
export function purposeOf(request: SnipRequest, afterCapture: AfterCapture): Purpose {
  const script = flagsOf(request);
  if (script)
    return {
      acceptOnSelect: script.acceptOnSelect,
      confirm: { label: msg('confirmSnip.done'), keys: ['Enter'] },
    };
  const { selecting } = MODES[request.mode];
  if (!selecting) return purposeOfSteps(stepsFor(request, afterCapture));
  const confirm = { label: selecting.confirmLabel, keys: ['Enter', 'Ctrl+C'] };
  return { acceptOnSelect: true, prompt: selecting.prompt, confirm };
}
