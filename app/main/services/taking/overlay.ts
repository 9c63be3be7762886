import type { Confirm } from '../../../../core/ipc/overlay.ts';
import type { Painted } from '../../../../core/ipc/snip.ts';
import type { Message } from '../../../../core/language/message.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import type { Result } from '../../../../core/result.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import type { ModeId } from '../../../../core/tables/modes.ts';
import type { Snip } from '../capture/snip.ts';
import type { Host } from '../delivery/action.ts';
import type { FrozenDesktop } from '../screen/frozen-desktop.ts';

// The overlay as the flow of a snip sees it.

export interface OverlayTask {
  readonly desktop: FrozenDesktop;
  /** Of the whole desktop, until the page proposes a selection. */
  readonly snip: Snip;
  readonly selection: Rect | null;
  /** The first selection is the user's choice, with no command after it. */
  readonly acceptOnSelect: boolean;
  readonly prompt?: Message;
  readonly confirm?: Confirm;
  readonly hidesSecretsFirst?: boolean;
  /** Shown from the start. */
  readonly problem?: Message;
  readonly signal?: AbortSignal;
}

/** What the user asked for. `accept` is the `confirm` button, or a first selection under `acceptOnSelect`. */
export type Asked = { readonly action: ActionId } | { readonly mode: ModeId } | 'accept';

export interface Choice {
  readonly painted: Painted;
  readonly asked: Asked;
  /** Tells the page how it went. */
  answer(result: Result<unknown>): void;
}

export interface OpenOverlay extends Host {
  readonly task: OverlayTask;
  /** Until then the screen shows the curtain. */
  readonly hasPainted: boolean;
  readonly hasKeyboard: boolean;
  /** Shows the overlay, or shows it again, until the user chooses or cancels. */
  nextChoice(): Promise<Result<Choice>>;
  raise(): void;
  close(): void;
}
