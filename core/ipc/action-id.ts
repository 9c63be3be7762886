import * as v from 'valibot';
import { ACTION_IDS, isOwnAction, type ActionId, type OwnActionId } from '../tables/actions.ts';

export const ownActionIdSchema = v.custom<OwnActionId>(isOwnAction);

export const actionIdSchema: v.GenericSchema<unknown, ActionId> = v.union([
  v.picklist([...ACTION_IDS, 'drag']),
  ownActionIdSchema,
]);
