import { isJsonObject, isSameJson, readOwnActions, type JsonObject } from './read.ts';
import { SETTINGS_VERSION, type OwnAction, type SettingsChange } from './schema.ts';

/** An action that is unchanged stays as it was written, and a bad entry stays in its place. */
function entriesFor(actions: readonly OwnAction[], written: unknown): unknown[] {
  const entries: unknown[] = Array.isArray(written) ? written : [];
  const { good, badAt } = readOwnActions(entries);
  const goodEntries = entries.filter((_, index) => !badAt.includes(index));
  const result: unknown[] = actions.map(
    (action) => goodEntries[good.findIndex((old) => isSameJson(old, action))] ?? action,
  );
  const first = good.findIndex((old, index) => !isSameJson(old, actions[index]));
  const removed = Math.max(0, good.length - actions.length);
  // Those below a removed action move up with the rest.
  badAt.forEach((index, count) =>
    result.splice(index - (index - count > first ? removed : 0), 0, entries[index]),
  );
  return result;
}

/** What the settings file holds after `change`. Whatever else the user wrote in it stays. */
export function jsonAfter(json: JsonObject, { hotkeys, ownActions, ...plain }: SettingsChange): JsonObject {
  return {
    version: SETTINGS_VERSION,
    ...json,
    ...plain,
    ...(hotkeys && { hotkeys: { ...(isJsonObject(json.hotkeys) ? json.hotkeys : {}), ...hotkeys } }),
    ...(ownActions && { ownActions: entriesFor(ownActions, json.ownActions) }),
  };
}
