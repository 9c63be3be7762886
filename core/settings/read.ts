import * as v from 'valibot';
import { MODE_IDS } from '../tables/modes.ts';
import { hotkeyListSchema, SETTING_SCHEMAS, SETTINGS_VERSION, type SettingsChange } from './schema.ts';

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

/** A bad value costs that value alone. */
export function readSettings(json: JsonObject): SettingsReading {
  const { version = SETTINGS_VERSION, hotkeys = {}, ...rest } = json;
  const plain = readEach(rest, SETTING_SCHEMAS);
  const keys = isJsonObject(hotkeys)
    ? readEach(hotkeys, HOTKEY_SCHEMAS, 'hotkeys.')
    : { good: {}, problems: [badValue('hotkeys', hotkeys, 'Expected keys for each capture mode')] };
  const problems = [...plain.problems, ...keys.problems];
  if (Number(version) !== SETTINGS_VERSION) {
    problems.unshift(`“version” is ${quoted(version)}, and the file is read as version ${SETTINGS_VERSION}.`);
  }
  return { chosen: { ...plain.good, hotkeys: keys.good }, problems };
}
