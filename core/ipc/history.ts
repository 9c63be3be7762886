import * as v from 'valibot';
import { entryIdSchema, MAX_ENTRY_NAME, type HistoryEntry } from '../history/entry.ts';
import type { Message } from '../language/message.ts';
import { SEVERAL_ACTION_IDS } from '../tables/actions.ts';
import { actionIdSchema } from './action-id.ts';
import { answering, nothing } from './request.ts';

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
  /** The text in the pictures is searched too. */
  readonly readsText: boolean;
}

export const historyRequests = {
  /** A PNG. */
  'history:thumbnail': answering<Uint8Array>().to(entryIdSchema),
  'history:deliver': answering().to(v.object({ id: entryIdSchema, action: actionIdSchema })),
  'history:deliverSeveral': answering().to(
    v.object({ ids: v.pipe(v.array(entryIdSchema), v.minLength(1)), action: v.picklist(SEVERAL_ACTION_IDS) }),
  ),
  'history:label': answering().to(
    v.object({
      ids: v.array(entryIdSchema),
      labels: v.partial(
        v.object({ name: v.pipe(v.string(), v.trim(), v.maxLength(MAX_ENTRY_NAME)), starred: v.boolean() }),
      ),
    }),
  ),
  /** Opens the editor on these entries, in this order. */
  'history:join': answering().to(
    v.object({ ids: v.pipe(v.array(entryIdSchema), v.minLength(2)), side: v.picklist(['right', 'below']) }),
  ),
  /** Opens a new guide of these entries, in this order. */
  'history:guide': answering().to(v.pipe(v.array(entryIdSchema), v.minLength(1))),
  'history:reveal': answering().to(entryIdSchema),
  'history:drag': answering().to(entryIdSchema),
  'history:delete': answering().to(v.array(entryIdSchema)),
  'history:readText': answering().to(nothing),
  'history:showSettings': answering().to(nothing),
};

export interface HistoryEvents {
  'history:update': HistoryUpdate;
  'history:limits': HistoryLimits;
  'history:failure': Message;
}
