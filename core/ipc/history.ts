import * as v from 'valibot';
import { entryIdSchema, type HistoryEntry } from '../history/entry.ts';
import { answering, nothing } from './request.ts';

export const ENTRY_COMMANDS = ['edit', 'copy', 'saveAs', 'pin', 'print', 'reveal', 'drag'] as const;

export type EntryCommand = (typeof ENTRY_COMMANDS)[number];

export interface HistoryUpdate {
  /** New ones, and ones that were replaced. */
  readonly entries?: readonly HistoryEntry[];
  /** The ids of files that cannot be read. */
  readonly damaged?: readonly string[];
  readonly removed?: readonly string[];
  /** Every entry has been sent. */
  readonly complete?: boolean;
}

export interface HistoryLimits {
  readonly enabled: boolean;
  readonly limitBytes: number;
}

export const historyRequests = {
  /** A PNG. */
  'history:thumbnail': answering<Uint8Array>().to(entryIdSchema),
  'history:run': answering().to(v.object({ id: entryIdSchema, command: v.picklist(ENTRY_COMMANDS) })),
  'history:delete': answering().to(v.array(entryIdSchema)),
  'history:showSettings': answering().to(nothing),
};

export interface HistoryEvents {
  'history:update': HistoryUpdate;
  'history:limits': HistoryLimits;
  'history:failure': string;
}
