import * as v from 'valibot';
import { MODE_IDS } from '../tables/modes.ts';
import {
  hotkeyListSchema,
  ownActionSchema,
  SETTING_SCHEMAS,
  SETTINGS_VERSION,
  type OwnAction,
  type SettingsChange,
} from './schema.ts';

export type JsonObject = Record<string, unknown>;

export interface SettingsReading {
  /** The good values. */
  readonly chosen: SettingsChange;
  /** One sentence for each of the others. */
  readonly problems: readonly string[];
}

const HOTKEY_SCHEMAS = Object.fromEntries(MODE_IDS.map((mode) => [mode, hotkeyListSchema]));

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function quoted(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > 60 ? `${json.slice(0, 59)}…` : json;
}

const badValue = (name: string, value: unknown, reason: string): string =>
  `“${name}” cannot be ${quoted(value)}. ${reason}. Its default is used.`;

function readEach(
  values: JsonObject,
  schemas: Record<string, v.GenericSchema>,
  prefix = '',
): { good: JsonObject; problems: string[] } {
  const good: JsonObject = {};
  const problems: string[] = [];
  for (const [name, value] of Object.entries(values)) {
    const result = Object.hasOwn(schemas, name) ? v.safeParse(schemas[name]!, value) : null;
    if (!result) problems.push(`${quoted(prefix + name)} is not a setting, and is ignored.`);
    else if (result.success) good[name] = result.output;
    else problems.push(badValue(prefix + name, value, result.issues[0].message));
  }
  return { good, problems };
}

/** `bad` are the entries that are left out, as they were written. */
export function readOwnActions(entries: unknown): { good: OwnAction[]; bad: unknown[]; problems: string[] } {
  const [good, bad, problems]: [OwnAction[], unknown[], string[]] = [[], [], []];
  for (const entry of Array.isArray(entries) ? (entries as unknown[]) : []) {
    const result = v.safeParse(ownActionSchema, entry);
    if (result.success && !good.some(({ name }) => name === result.output.name)) {
      good.push(result.output);
      continue;
    }
    const reason = result.issues?.[0].message ?? 'Another action has that name';
    bad.push(entry);
    problems.push(
      `The action ${quoted((isJsonObject(entry) && entry.name) || entry)} is left out. ${reason}.`,
    );
  }
  return { good, bad, problems };
}

/** A bad value costs that value alone. */
export function readSettings(json: JsonObject): SettingsReading {
  const { version = SETTINGS_VERSION, hotkeys = {}, ...rest } = json;
  const own = readOwnActions(rest.ownActions);
  const plain = readEach(
    Array.isArray(rest.ownActions) ? { ...rest, ownActions: own.good } : rest,
    SETTING_SCHEMAS,
  );
  const keys = isJsonObject(hotkeys)
    ? readEach(hotkeys, HOTKEY_SCHEMAS, 'hotkeys.')
    : { good: {}, problems: [badValue('hotkeys', hotkeys, 'Expected keys for each capture mode')] };
  const problems = [...plain.problems, ...own.problems, ...keys.problems];
  if (Number(version) !== SETTINGS_VERSION) {
    problems.unshift(`“version” is ${quoted(version)}, and the file is read as version ${SETTINGS_VERSION}.`);
  }
  return { chosen: { ...plain.good, hotkeys: keys.good }, problems };
}
