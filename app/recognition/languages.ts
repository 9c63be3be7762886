import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { ExplainedError, reasonOf } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { ALL_BUILT_IN, isBuiltIn, type BuiltInLanguage } from '../../core/recognition/languages.ts';
import type { LanguageChoice } from './messages.ts';

export interface Language {
  readonly name: string;
  readonly file: string;
  readonly data: Uint8Array;
}

export interface Languages {
  /** Those that the built-in model is to read. */
  readonly builtIn: readonly BuiltInLanguage[];
  /** From the user's folder. */
  readonly added: readonly Language[];
  /** Whether any of the chosen is left to the built-in model. */
  readonly hasBuiltIn: boolean;
}

const MAX_LANGUAGE_BYTES = 256 * 2 ** 20;

/** With more built-in languages than this, files for them are passed over: each would read every line again. */
const MOST_REPLACED = 3;

/** Each name, with its file if it has one. */
function findFiles({ languages, languageFolder }: LanguageChoice): [name: string, file?: string][] {
  const names = [...new Set(languages?.length ? languages : ALL_BUILT_IN)];
  const isUsual = names.filter(isBuiltIn).length > MOST_REPLACED;
  return names.map((name) => {
    const file = findFile(name, languageFolder);
    return [name, isUsual && isBuiltIn(name) ? undefined : file];
  });
}

const builtInOf = ({ languages, everyBuiltIn }: LanguageChoice): readonly BuiltInLanguage[] =>
  ALL_BUILT_IN.filter((name) => everyBuiltIn || !languages?.length || languages.includes(name));

/** Two choices with the same stamp read alike. */
export function stampOf(choice: LanguageChoice): string {
  const files = findFiles(choice).map(([name, file]) => (file ? [file, statSync(file).mtimeMs] : name));
  return JSON.stringify([builtInOf(choice), files]);
}

/** A file in the folder wins over the language that is built in. */
export function loadLanguages(choice: LanguageChoice): Languages {
  const files = findFiles(choice);
  const added = files.flatMap(([name, file]) => (file === undefined ? [] : load(name, file)));
  return { builtIn: builtInOf(choice), added, hasBuiltIn: added.length < files.length };
}

function load(name: string, file: string): Language {
  try {
    if (statSync(file).size > MAX_LANGUAGE_BYTES)
      throw new ExplainedError(msg('recognition.languageTooLarge'));
    const bytes = readFileSync(file);
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return {
      name,
      file,
      data: isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_LANGUAGE_BYTES }) : bytes,
    };
  } catch (cause) {
    throw new ExplainedError(msg('recognition.unreadableLanguage', { file, cause: reasonOf(cause) }), {
      cause,
    });
  }
}

/** None if the folder cannot be read. Reading a picture then says why. */
export function languagesIn(folder: string): string[] {
  try {
    const names = readdirSync(folder).flatMap(
      (file) => /^(\w[\w-]*)\.traineddata(?:\.gz)?$/.exec(file)?.[1] ?? [],
    );
    // That one finds a page's orientation.
    return names.filter((name) => name !== 'osd').sort();
  } catch {
    return [];
  }
}

function findFile(name: string, folder: string | undefined): string | undefined {
  if (!/^\w[\w-]*$/.test(name)) {
    throw new ExplainedError(msg('recognition.badLanguageName', { name: JSON.stringify(name) }));
  }
  if (folder !== undefined) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new ExplainedError(msg('recognition.noLanguageFolder', { folder }));
    }
    const files = [`${name}.traineddata`, `${name}.traineddata.gz`].map((file) => join(folder, file));
    const found = files.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    if (found) return found;
  }
  if (isBuiltIn(name)) return undefined;
  throw new ExplainedError(
    folder === undefined
      ? msg('recognition.notBuiltIn', { name })
      : msg('recognition.languageNotInFolder', { folder, name }),
  );
}
