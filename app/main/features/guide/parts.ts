import type { Guide } from '../../services/capture/guide.ts';
import type { OpenIfKnown } from '../../services/editable-files.ts';
import type { Needs } from '../../services/index.ts';
import type { GuideDraft } from './draft/draft.ts';

export type GuideParts = Needs<
  | 'clipboard'
  | 'delivery'
  | 'gate'
  | 'history'
  | 'hotkeys'
  | 'log'
  | 'recognition'
  | 'screens'
  | 'settings'
  | 'state'
  | 'toasts'
> & { readonly openIfKnown: OpenIfKnown };

/** A guide and where it is kept until it is delivered. */
export interface GuideWork {
  readonly guide: Guide;
  readonly draft: GuideDraft;
}
