import type { SnipDocument } from '../../../../core/document/document.ts';
import type { Confirm } from '../../../../core/ipc/overlay.ts';
import type { Painted } from '../../../../core/ipc/snip.ts';
import type { Message } from '../../../../core/language/message.ts';
import type { Rect } from '../../../../core/pixels/geometry.ts';
import type { Result } from '../../../../core/result.ts';
import type { ActionId } from '../../../../core/tables/actions.ts';
import type { ModeId } from '../../../../core/tables/modes.ts';
import type { Host } from '../delivery/action.ts';
import type { FrozenDesktop } from '../screen/frozen-desktop.ts';

// The overlay as the flow of a snip sees it.

export interface OverlayTask {
  readonly desktop: FrozenDesktop;
  readonly selection: Rect | null;
  /** The first selection is the user's choice, with no command after it. */
  readonly acceptOnSelect: boolean;
  readonly prompt?: Message;
  readonly confirm?: Confirm;
  /** Shown from the start. */
  readonly problem?: Message;
  readonly signal?: AbortSignal;
}

/** What the user asked for. `accept` is the `confirm` button, or a first selection under `acceptOnSelect`. */
export type Asked = { readonly action: ActionId } | { readonly mode: ModeId } | 'accept';

export interface Choice extends Painted {
  readonly asked: Asked;
  /** Tells the page how it went. */
  answer(result: Result<unknown>): void;
}

export interface OpenOverlay extends Host {
  /** The work so far. */
  readonly workingDocument: SnipDocument | undefined;
  /** Until then the screen shows the curtain. */
  readonly hasPainted: boolean;
  readonly hasKeyboard: boolean;
  /** Shows the overlay, or shows it again, until the user chooses or cancels. */
  nextChoice(): Promise<Result<Choice>>;
  raise(): void;
  close(): void;
}
