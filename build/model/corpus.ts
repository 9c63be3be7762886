// Lines of the kinds that screens show, drawn from this system's programs and sources.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Random } from '../random.ts';
import { ROOT } from '../paths.ts';

export interface Corpus {
  readonly messages: readonly string[];
  readonly accented: readonly string[];
  readonly foreign: readonly string[];
  readonly code: readonly string[];
  readonly words: readonly string[];
}

const LOCALES = '/usr/share/locale';
const ACCENTED = ['de', 'fr', 'es', 'pt'];
const FOREIGN = ['ru', 'ru', 'ru', 'uk', 'el', 'ja', 'zh_CN', 'zh_CN', 'ko', 'ar', 'he', 'th', 'hi'];
const SOURCES: readonly (readonly [folder: string, files: RegExp, count: number])[] = [
  [path.join(ROOT, 'node_modules'), /\.md$/, 500],
  [path.join(ROOT, 'node_modules'), /\.[jt]s$/, 500],
  [path.join(ROOT, 'node_modules'), /\.(?:json|ya?ml|css|html)$/, 350],
  ['/usr/lib/python3', /\.py$/, 300],
  ['/usr/include', /\.h$/, 120],
  ['/usr/share', /\.(?:sh|conf|xml|service|sql|ini)$/, 350],
];
const LINES_PER_FILE = 60;

/** Each entry of a gettext catalogue: `table` 0 for the English, 1 for the translation. */
function catalogue(file: string, table: 0 | 1): string[] {
  const bytes = readFileSync(file);
  const start = bytes.readUInt32LE(12 + 4 * table);
  return Array.from({ length: Math.min(bytes.readUInt32LE(8) - 1, 1500) }, (_, i) => {
    const [length, offset] = [0, 4].map((field) => bytes.readUInt32LE(start + 8 * (i + 1) + field));
    return bytes.toString('utf8', offset, offset! + length!);
  }).flatMap((entry) =>
    entry
      .split('\x04')
      .at(-1)!
      .split(/[\n\0]/),
  );
}

function messagesOf(language: string, table: 0 | 1, names = /\.mo$/): string[] {
  const folder = path.join(LOCALES, language, 'LC_MESSAGES');
  return (existsSync(folder) ? readdirSync(folder) : [])
    .filter((name) => names.test(name) && !name.startsWith('iso_'))
    .flatMap((name) => catalogue(path.join(folder, name), table))
    .map((line) => line.replace(/<\/?\w+>|(?<!\w)[_&](?=\p{L})|\([_&]\w\)/gu, '').trim())
    .filter(Boolean);
}

/** Links and hidden folders are left alone: the cache holds a link to the whole disk. */
function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const file = path.join(folder, entry.name);
    if (entry.name.startsWith('.')) return [];
    return entry.isDirectory() ? filesUnder(file) : entry.isFile() ? file : [];
  });
}

function codeLines(random: Random): string[] {
  return SOURCES.flatMap(([folder, pattern, count]) => {
    const files = filesUnder(folder).filter((file) => pattern.test(file));
    return Array.from({ length: count }, () => {
      const lines = readFileSync(random.pick(files), 'utf8').split('\n');
      const start = random.between(0, Math.max(0, lines.length - LINES_PER_FILE));
      return lines.slice(start, start + LINES_PER_FILE).map((line) => line.trim());
    }).flat();
  }).filter((line) => /^[ -~]{1,300}$/.test(line));
}

export function readCorpus(random: Random): Corpus {
  const common = /^(?:gtk30|glib20)\.mo$/;
  return {
    messages: messagesOf('de', 0),
    accented: ACCENTED.flatMap((language) => messagesOf(language, 1, common)),
    foreign: FOREIGN.flatMap((language) => messagesOf(language, 1, common)),
    code: codeLines(random),
    words: readFileSync('/usr/share/dict/american-english', 'utf8').match(/^[A-Za-z]+$/gm)!,
  };
}
