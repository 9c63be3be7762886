import type { AreaChoice } from '../../../../core/ipc/scripts.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import type { Result } from '../../../../core/result.ts';
import type { OwnActionId } from '../../../../core/tables/actions.ts';
import type { ModeId } from '../../../../core/tables/modes.ts';
import type { ActionChoice } from '../delivery/action.ts';
import type { FrozenDesktop } from '../screen/frozen-desktop.ts';

/** What a waiting command wants of a snip. */
export interface ScriptSnipOptions {
  /** Selected from the start. */
  readonly area?: AreaChoice;
  /** Finishes as soon as there is a selection. */
  readonly acceptOnSelect: boolean;
  /** Null when no flag says what to do with the snip. */
  readonly actions: readonly ActionChoice[] | null;
  /** Fires when the command has gone. */
  readonly signal: AbortSignal;
}

export interface SnipRequest {
  readonly mode: ModeId;
  readonly script?: ScriptSnipOptions;
  /** Frozen before the app had started. */
  readonly desktop?: FrozenDesktop;
  /** Takes the place of the actions that follow a capture. */
  readonly action?: OwnActionId;
  /** Cancels a snip that has no script. */
  readonly signal?: AbortSignal;
}

export interface FinishedSnip {
  readonly area: Rect;
  readonly savedAs?: string;
}

export type TakeSnip = (request: SnipRequest) => Promise<Result<FinishedSnip>>;
