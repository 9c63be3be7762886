import * as v from 'valibot';
import { msg, type Message } from '../language/message.ts';
import { MODE_IDS } from '../tables/modes.ts';
import { reasonOfIssue } from './issues.ts';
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
  readonly problems: readonly Message[];
}

const HOTKEY_SCHEMAS = Object.fromEntries(MODE_IDS.map((mode) => [mode, hotkeyListSchema]));

export const isJsonObject = (value: unknown): value is JsonObject =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The order of keys does not count. */
export function isSameJson(a: unknown, b: unknown): boolean {
  const sorted = (_key: string, value: unknown): unknown =>
    isJsonObject(value)
      ? Object.fromEntries(Object.entries(value).sort(([x], [y]) => (x < y ? -1 : 1)))
      : value;
  return JSON.stringify(a, sorted) === JSON.stringify(b, sorted);
}

function quoted(value: unknown): string {
  const json = JSON.stringify(value);
  return json.length > 60 ? `${json.slice(0, 59)}…` : json;
}

const badValue = (name: string, value: unknown, reason: Message): Message =>
  msg('settingsFile.badValue', { name, value: quoted(value), reason });

function readEach(
  values: JsonObject,
  schemas: Record<string, v.GenericSchema>,
  prefix = '',
): { good: JsonObject; problems: Message[] } {
  const good: JsonObject = {};
  const problems: Message[] = [];
  for (const [name, value] of Object.entries(values)) {
    const result = Object.hasOwn(schemas, name) ? v.safeParse(schemas[name]!, value) : null;
    if (!result) problems.push(msg('settingsFile.unknownSetting', { name: quoted(prefix + name) }));
    else if (result.success) good[name] = result.output;
    else problems.push(badValue(prefix + name, value, reasonOfIssue(result.issues[0])));
  }
  return { good, problems };
}

/** `badAt` has the index of each entry that is left out. */
export function readOwnActions(entries: unknown): {
  good: OwnAction[];
  badAt: number[];
  problems: Message[];
} {
  const [good, badAt, problems]: [OwnAction[], number[], Message[]] = [[], [], []];
  for (const [index, entry] of (Array.isArray(entries) ? (entries as unknown[]) : []).entries()) {
    const result = v.safeParse(ownActionSchema, entry);
    if (result.success && !good.some(({ name }) => name === result.output.name)) {
      good.push(result.output);
      continue;
    }
    const reason = result.issues ? reasonOfIssue(result.issues[0]) : msg('settingsFile.action.nameTaken');
    badAt.push(index);
    problems.push(
      msg('settingsFile.actionLeftOut', {
        action: quoted((isJsonObject(entry) && entry.name) || entry),
        reason,
      }),
    );
  }
  return { good, badAt, problems };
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
    : { good: {}, problems: [badValue('hotkeys', hotkeys, msg('settingsFile.expected.keysByMode'))] };
  const problems = [...plain.problems, ...own.problems, ...keys.problems];
  if (Number(version) !== SETTINGS_VERSION) {
    problems.unshift(
      msg('settingsFile.otherVersion', { version: quoted(version), current: SETTINGS_VERSION }),
    );
  }
  return { chosen: { ...plain.good, hotkeys: keys.good }, problems };
}
