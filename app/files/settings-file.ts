import { existsSync, readFileSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { ExplainedError, reasonOf } from '../../core/errors.ts';
import { msg, type Message } from '../../core/language/message.ts';
import { parseJsonc, valueOf } from '../../core/settings/jsonc.ts';
import { isJsonObject, readSettings, type JsonObject } from '../../core/settings/read.ts';
import type { SettingsChange } from '../../core/settings/schema.ts';
import { codeOf } from './errors.ts';

export interface SettingsText {
  readonly json: JsonObject;
  readonly text: string;
  /** Plain UTF-8 unless these say otherwise. */
  readonly encoding?: string;
  readonly hasMark?: boolean;
}

/** `broken` is a cause for the middle of a sentence, with no full stop. */
export type SettingsFile = SettingsText | { readonly broken: Message };

const MAX_BYTES = 1_000_000;

export function parseSettingsFile(bytes: Uint8Array): SettingsText {
  const mark = getBOMEncoding(bytes);
  // JSON starts with an ASCII character, so UTF-16 with no mark shows by a zero byte.
  const encoding = mark ?? ['utf-16be', 'utf-16le'][bytes.indexOf(0)] ?? 'utf-8';
  const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  const root = parseJsonc(text);
  const json = root ? valueOf(root, text) : {};
  if (!isJsonObject(json)) throw new ExplainedError(msg('settingsFile.cause.notAnObject'));
  return { json, text, encoding, hasMark: mark !== null };
}

export function encodeSettingsFile({ text, encoding = 'utf-8', hasMark }: SettingsText): Uint8Array {
  const bytes = Buffer.from(hasMark ? `\ufeff${text}` : text, encoding === 'utf-8' ? 'utf8' : 'utf16le');
  return encoding === 'utf-16be' ? bytes.swap16() : bytes;
}

export function readSettingsFile(path: string): SettingsFile {
  try {
    if (statSync(path).size > MAX_BYTES) return { broken: msg('settingsFile.cause.tooLarge') };
    return parseSettingsFile(readFileSync(path));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return { json: {}, text: '' };
    const isMisencoded = codeOf(error) === 'ERR_ENCODING_INVALID_ENCODED_DATA';
    return { broken: isMisencoded ? msg('settingsFile.cause.encoding') : reasonOf(error) };
  }
}

/** Returns the new path. An earlier broken file stays too. */
export function keepAside(path: string): string {
  for (let count = 1; ; count++) {
    const aside = path.replace(/\.json$/, `.broken${count === 1 ? '' : `-${count}`}.json`);
    if (existsSync(aside)) continue;
    renameSync(path, aside);
    return aside;
  }
}

/** For a process that has no settings store. A broken file counts as empty, and is left for the app to tell of. */
export function chosenSettingsIn(dataFolder: string): SettingsChange {
  const file = readSettingsFile(join(dataFolder, 'settings.json'));
  return 'json' in file ? readSettings(file.json).chosen : {};
}
