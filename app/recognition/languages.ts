import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { messageOf } from '../../core/errors.ts';

export interface Language {
  readonly name: string;
  readonly file: string;
  readonly data: Uint8Array;
}

const MAX_LANGUAGE_BYTES = 256 * 2 ** 20;
const SHIPPED_ENGLISH = '@tesseract.js-data/eng/4.0.0_best_int/eng.traineddata.gz';

/** A file in `folder` wins over the English that is shipped. */
export function loadLanguage(name: string, folder: string | undefined): Language {
  if (!/^\w[\w-]*$/.test(name)) {
    throw new Error(
      `${JSON.stringify(name)} is not the name of a language. Use one such as eng, deu or chi_sim.`,
    );
  }
  const file = findFile(name, folder);
  try {
    if (statSync(file).size > MAX_LANGUAGE_BYTES) throw new Error('it is larger than 256 MiB');
    const bytes = readFileSync(file);
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return {
      name,
      file,
      data: isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_LANGUAGE_BYTES }) : bytes,
    };
  } catch (cause) {
    throw new Error(`The language file ${file} is damaged or unreadable: ${messageOf(cause)}.`, { cause });
  }
}

function findFile(name: string, folder: string | undefined): string {
  if (folder !== undefined) {
    if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Error(`There is no language folder ${folder}.`);
    }
    const files = [`${name}.traineddata`, `${name}.traineddata.gz`].map((file) => join(folder, file));
    const found = files.find((file) => statSync(file, { throwIfNoEntry: false })?.isFile());
    if (found) return found;
  }
  if (name === 'eng') return createRequire(import.meta.url).resolve(SHIPPED_ENGLISH);
  throw new Error(
    folder === undefined
      ? `Only English is built in. For ${name}, choose a language folder that holds ${name}.traineddata.`
      : `The language folder ${folder} holds neither ${name}.traineddata nor ${name}.traineddata.gz.`,
  );
}
