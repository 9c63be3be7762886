import type { Settings } from '../../../../core/settings/schema.ts';
import { MODES, type ModeId } from '../../../../core/tables/modes.ts';
import type { ActionChoice } from '../../services/delivery/action.ts';
import type { Asked, OverlayTask } from '../../services/taking/overlay.ts';
import type { ScriptWishes, SnipRequest } from '../../services/taking/request.ts';

type AfterCapture = Settings['afterCapture'];

/** What becomes of a selection: it is delivered, or a mode goes on from it. */
export type Ending =
  { readonly actions: readonly ActionChoice[] } | { readonly mode: ModeId } | { readonly refusal: string };

const asAsked = (asked: Exclude<Asked, 'accept'>): Ending =>
  'mode' in asked ? asked : { actions: [asked.action] };

/** Enter does what the flags say and no more. Any other command, Ctrl+C included, does its own work as well. */
function scriptEnding({ actions }: ScriptWishes, asked: Asked): Ending {
  // With no flag that says where it goes, a snip that nobody sees is saved.
  if (!actions) return asked === 'accept' ? { actions: ['save'] } : asAsked(asked);
  if (asked === 'accept') return { actions };
  // These go on after the overlay has closed, too late for the script.
  if ('mode' in asked || asked.action === 'edit')
    return { refusal: 'A script is waiting for this snip. Press Enter to finish it.' };
  return { actions: [...new Set([asked.action, ...actions])] };
}

/** For a picture that no overlay shows, where annotating means the editor. */
export const actionsAfterCapture = (afterCapture: AfterCapture): readonly ActionChoice[] => [
  afterCapture === 'annotate' ? 'edit' : afterCapture,
];

export function endingFor({ mode, script }: SnipRequest, asked: Asked, afterCapture: AfterCapture): Ending {
  if (script) return scriptEnding(script, asked);
  if (MODES[mode].selecting && asked === 'accept') return { mode };
  return asked === 'accept' ? { actions: actionsAfterCapture(afterCapture) } : asAsked(asked);
}

/** What the overlay says and does for this request. */
export function purposeOf(
  { mode, script }: SnipRequest,
  afterCapture: AfterCapture,
): Pick<OverlayTask, 'acceptOnSelect' | 'prompt' | 'confirm'> {
  if (script)
    return {
      acceptOnSelect: script.acceptOnSelect,
      confirm: script.actions ? { label: 'Done', keys: ['Enter'] } : undefined,
    };
  const { selecting } = MODES[mode];
  if (!selecting) return { acceptOnSelect: afterCapture !== 'annotate' };
  const confirm = { label: selecting.confirmLabel, keys: ['Enter', 'Ctrl+C'] };
  return { acceptOnSelect: true, prompt: selecting.prompt, confirm };
}
