import type { Needs } from '../../services/index.ts';
import type { Grants } from '../../shell/grants.ts';

export interface RecordingParts extends Needs<
  | 'clipboard'
  | 'delivery'
  | 'gate'
  | 'history'
  | 'hotkeys'
  | 'log'
  | 'recognition'
  | 'saving'
  | 'screens'
  | 'settings'
  | 'state'
  | 'toasts'
> {
  readonly grants: Grants;
}
