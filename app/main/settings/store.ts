import { mkdirSync, watch } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { messageOf } from '../../../core/errors.ts';
import {
  isJsonObject,
  readSettings,
  type JsonObject,
  type SettingsReading,
} from '../../../core/settings/read.ts';
import {
  DEFAULT_SETTINGS,
  SETTINGS_VERSION,
  withChange,
  type Settings,
  type SettingsChange,
} from '../../../core/settings/schema.ts';
import { replaceFile } from '../../files/write.ts';
import { userDataFile } from '../paths.ts';
import { createWorkQueue } from '../work-queue.ts';
import { keepAside, readSettingsFile } from './file.ts';

/** An editor may save in several steps. */
const SETTLE_MS = 150;

const inTurn = createWorkQueue();
const listeners = new Set<(before: Settings) => void>();
/** Changes that apply already, and are not in the file yet. */
const unwritten: SettingsChange[] = [];
let reading: SettingsReading | undefined;
/** What became of a broken file. */
let asideNotice: string | undefined;

export const settingsPath = (): string => userDataFile('settings.json');

/** Throws when a broken file cannot be moved, so that it is never written over. */
function readOrKeepAside(): JsonObject | null {
  const file = readSettingsFile(settingsPath());
  if ('json' in file) return file.json;
  const aside = keepAside(settingsPath());
  asideNotice = `The settings file could not be read (${file.broken}). It is kept as ${aside}.`;
  return null;
}

function firstReading(): SettingsReading {
  try {
    const json = readOrKeepAside();
    return json ? readSettings(json) : { chosen: {}, problems: ['The default settings are in use.'] };
  } catch (error) {
    return { chosen: {}, problems: [`The settings file could not be read: ${messageOf(error)}`] };
  }
}

const current = (): SettingsReading => (reading ??= firstReading());

/** The values that the user gave, without the defaults. */
export const chosenSettings = (): SettingsChange => unwritten.reduce(withChange, current().chosen);

export const settings = (): Settings => withChange(DEFAULT_SETTINGS, chosenSettings());

export const settingsProblems = (): string[] => [
  ...(asideNotice ? [asideNotice] : []),
  ...current().problems,
];

/** Returns the function that stops listening. */
export function onSettingsChange(listener: (before: Settings) => void): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function announcing(update: () => void): void {
  const before = settings();
  update();
  for (const listener of listeners) listener(before);
}

/** Changes only what was asked, so whatever else the user wrote in the file stays. */
async function write(change: SettingsChange): Promise<void> {
  const { hotkeys, ...rest } = readOrKeepAside() ?? current().chosen;
  const keys = change.hotkeys ? { ...(isJsonObject(hotkeys) ? hotkeys : {}), ...change.hotkeys } : hotkeys;
  const json = { version: SETTINGS_VERSION, ...rest, ...change, hotkeys: keys };
  await replaceFile(settingsPath(), Buffer.from(`${JSON.stringify(json, null, 2)}\n`));
  announcing(() => (reading = readSettings(json)));
}

/** Applies at once. When the file cannot be written, it rejects and the change is undone. */
export function changeSettings(change: SettingsChange): Promise<void> {
  announcing(() => unwritten.push(change));
  return inTurn(() => write(change).finally(() => announcing(() => unwritten.shift())));
}

/** A file that is broken now may be half edited, so it stays where it is and the settings stay as they are. */
function reread(): SettingsReading {
  const file = readSettingsFile(settingsPath());
  if ('json' in file) return readSettings(file.json);
  const problem = `The settings file cannot be read (${file.broken}). The settings stay as they were.`;
  return { chosen: current().chosen, problems: [problem] };
}

/** Applies edits made by hand as they are saved. */
export function watchSettingsFile(onProblems: (problems: readonly string[]) => void): void {
  const refresh = (): Promise<void> => {
    const next = reread();
    if (!isDeepStrictEqual(next, current())) {
      announcing(() => (reading = next));
      if (next.problems.length > 0) onProblems(next.problems);
    }
    return Promise.resolve();
  };
  let timer: NodeJS.Timeout | undefined;
  try {
    mkdirSync(dirname(settingsPath()), { recursive: true });
    watch(dirname(settingsPath()), { persistent: false }, (_event, name) => {
      if (name !== basename(settingsPath())) return;
      clearTimeout(timer);
      timer = setTimeout(() => void inTurn(refresh), SETTLE_MS);
    }).on('error', console.error);
  } catch (error) {
    // The system is out of watches: edits then apply at the next start.
    console.error(error);
  }
}
