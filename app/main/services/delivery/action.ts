import type { BrowserWindow } from 'electron';
import type { Result } from '../../../../core/result.ts';
import type {
  ActionId,
  FileActionId,
  RowId,
  SeveralActionId,
  UnlistedId,
} from '../../../../core/tables/actions.ts';
import type { Snip } from '../capture/snip.ts';
import type {
  EditableCopy,
  Released,
  ReleasedFile,
  ReleasedGuide,
  ReleasedPicture,
} from '../release/gate.ts';
import type { Toast } from '../toasts.ts';

/** The window that a capture is delivered from. */
export interface Host {
  /** Where a drag can start. */
  readonly window?: BrowserWindow;
  /** A file of just what is delivered, which a drag and Show in folder take instead of a temporary one. */
  readonly savedAs?: string;
  /** The marks of the snip that is being delivered, apart from its pixels. Set by the delivery. */
  readonly editable?: EditableCopy;
  /** Gets ready for a dialog. Returns the window that the dialog is to block, unless that has gone out of sight. */
  makeWayForDialog(): BrowserWindow | undefined;
}

/** For a snip that shows in no window. */
export const NO_HOST: Host = { makeWayForDialog: () => undefined };

export const hostIn = (window: BrowserWindow): Host => ({
  window,
  makeWayForDialog: () => (window.isDestroyed() ? undefined : window),
});

/** What is left to show for an action, once all actions have succeeded and the overlay has gone. */
export interface Delivered {
  readonly savedAs?: string;
  readonly toast?: Toast;
  /** Ready but hidden. It is closed instead if a later action does not succeed. */
  readonly window?: { show(): Promise<void>; close(): void };
  /** For the card. Set by the delivery, not by an action. */
  readonly released?: Released;
  /** Settles once the history has it, or has told why not. Set by the delivery too. */
  readonly kept?: Promise<void>;
  /** Starts the rest of the list. Set by the delivery too. */
  readonly goOn?: () => void;
}

/** It may also throw, which counts as failing. */
export type Action<Input = Released> = (input: Input, host: Host) => Promise<Result<Delivered>>;

/** What each row of the actions table does. Only the editor gets more than the gate has released. */
export type Actions = {
  readonly [Id in Exclude<RowId, 'edit'> | UnlistedId]: Action<
    Id extends FileActionId ? Released : ReleasedPicture
  >;
} & Readonly<Record<SeveralActionId, Action<AsyncIterable<Released>>>> & {
    readonly edit: {
      readonly picture: Action<Snip>;
      readonly file: Action<ReleasedFile>;
      readonly guide: Action<ReleasedGuide>;
    };
    /** One of the user's own. Throws when there is none of that name. */
    own(name: string): Action;
  };

/** A known action, or one made for one delivery, whose name goes into the log. */
export type ActionChoice = ActionId | { readonly name: string; readonly run: Action };
