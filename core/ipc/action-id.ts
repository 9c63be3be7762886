import * as v from 'valibot';
import {
  ACTION_IDS,
  isOwnAction,
  UNLISTED,
  type ActionId,
  type OwnActionId,
  type UnlistedId,
} from '../tables/actions.ts';

export const ownActionIdSchema = v.custom<OwnActionId>(isOwnAction);

export const actionIdSchema: v.GenericSchema<unknown, ActionId> = v.union([
  v.picklist([...ACTION_IDS, ...(Object.keys(UNLISTED) as UnlistedId[])]),
  ownActionIdSchema,
]);
