import type { OpenIfKnown } from '../../services/editable-files.ts';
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
  /** For a drop: a clip, or an editable file of any kind. */
  readonly openIfKnown: OpenIfKnown;
}
