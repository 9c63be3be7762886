// Lines of the kinds that screens show, drawn from programs' messages, manuals, word lists and sources.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import type { Random } from '../random.ts';
import { ROOT } from '../paths.ts';
import { filesUnder, unpackDebian } from './debian.ts';

export type Language = 'en' | 'de' | 'fr' | 'es' | 'pt' | 'ru' | 'ja' | 'zh';

export interface Texts {
  readonly messages: readonly string[];
  readonly words: readonly string[];
  /** How common each of the words is, where that is known. */
  readonly counts?: readonly number[];
}

export interface Corpus extends Readonly<Record<Language, Texts>> {
  /** In scripts that the model only marks. */
  readonly foreign: readonly string[];
  readonly code: readonly string[];
}

const FOREIGN = ['el', 'ko', 'ar', 'he', 'th', 'hi'];
const SOURCES: readonly (readonly [folder: string, files: RegExp, count: number])[] = [
  [path.join(ROOT, 'node_modules'), /\.md$/, 700],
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
  return Array.from({ length: Math.min(bytes.readUInt32LE(8) - 1, 4000) }, (_, i) => {
    const [length, offset] = [0, 4].map((field) => bytes.readUInt32LE(start + 8 * (i + 1) + field));
    return bytes.toString('utf8', offset, offset! + length!);
  }).flatMap((entry) =>
    entry
      .split('\x04')
      .at(-1)!
      .split(/[\n\0]/),
  );
}

const filesOf = async (name: string, pattern: RegExp): Promise<string[]> =>
  filesUnder(await unpackDebian(name), pattern);

const linesOf = (text: string): string[] =>
  text.split('\n').flatMap((line) => line.replace(/\s+/g, ' ').trim() || []);

/** LibreOffice's and GTK's. */
async function messagesOf(locale: string, table: 0 | 1 = 1): Promise<string[]> {
  const files = [
    ...(await filesOf(`libreoffice-l10n-${locale.replace('_', '-').toLowerCase()}`, /\.mo$/)),
    ...(await filesOf('libgtk-3-common', new RegExp(`/${locale}/.*\\.mo$`))),
  ];
  const entries = files.flatMap((file) => catalogue(file, table)).join('\n');
  const plain = entries.replace(/<\/?\w+>|~|(?<![\p{L}\d])[_&](?=\p{L})|(?<=\()_/gu, '');
  return [...new Set(linesOf(plain.replace(/(?<=\p{Ll})_(?=\p{Ll})/gu, '')))];
}

async function latin(locale: string, wordList: string, table: 0 | 1 = 1): Promise<Texts> {
  const [list] = await filesOf(wordList, /share\/dict\//);
  return {
    messages: await messagesOf(locale, table),
    words: readFileSync(list!, 'utf8').match(/^\p{L}+$/gmu)!,
  };
}

async function russian(): Promise<Texts> {
  const sayings = (await filesOf('fortunes-ru', /fortunes\/ru\/\w+$/)).map((file) =>
    readFileSync(file, 'utf8'),
  );
  const messages = await messagesOf('ru');
  const prose = linesOf(sayings.join('\n')).filter((line) => line.length > 10);
  return {
    messages: [...messages, ...prose.filter((_, i) => i % 4 === 0)],
    words: [...new Set([...messages, ...prose].join(' ').match(/[а-яё]{2,}/gi))],
  };
}

async function withManual(locale: string): Promise<string[]> {
  const [manual] = await filesOf(`debian-reference-${locale.replace('_', '-').toLowerCase()}`, /\.txt\.gz$/);
  const prose = linesOf(gunzipSync(readFileSync(manual!)).toString().replaceAll('|', '\n'));
  return [...(await messagesOf(locale)), ...prose].filter((line) => /[\u3040-\u9fff]/.test(line));
}

async function japanese(): Promise<Texts> {
  const entries = (await filesOf('mecab-ipadic', /\/(?!Symbol)[^/]+\.csv$/))
    .flatMap((file) => linesOf(new TextDecoder('euc-jp').decode(readFileSync(file))))
    .map((line) => line.split(','))
    .filter(([, , , , , , , , , form]) => ['*', '基本形', '連用形'].includes(form!));
  return {
    messages: await withManual('ja'),
    words: entries.map(([word]) => word!),
    // The dictionary gives a cost, which falls with the logarithm of how common a word is.
    counts: entries.map(([, , , cost]) => Math.min(20, Math.exp((7500 - Number(cost)) / 1200))),
  };
}

async function chinese(): Promise<Texts> {
  const [list] = await filesOf('python3-jieba', /jieba\/dict\.txt$/);
  const entries = linesOf(readFileSync(list!, 'utf8')).map((line) => line.split(' '));
  return {
    messages: await withManual('zh_CN'),
    words: entries.map(([word]) => word!),
    counts: entries.map(([, count]) => Number(count) / 40),
  };
}

function codeLines(random: Random): string[] {
  return SOURCES.flatMap(([folder, pattern, count]) => {
    const files = filesUnder(folder, pattern);
    return Array.from({ length: count }, () => {
      const lines = readFileSync(random.pick(files), 'utf8').split('\n');
      const start = random.between(0, Math.max(0, lines.length - LINES_PER_FILE));
      return lines.slice(start, start + LINES_PER_FILE).map((line) => line.trim());
    }).flat();
  }).filter((line) => /^[ -~]{1,300}$/.test(line));
}

export async function readCorpus(random: Random): Promise<Corpus> {
  const foreign: string[][] = [];
  for (const locale of FOREIGN) foreign.push(await messagesOf(locale));
  return {
    en: await latin('de', 'wamerican', 0),
    de: await latin('de', 'wngerman'),
    fr: await latin('fr', 'wfrench'),
    es: await latin('es', 'wspanish'),
    pt: await latin('pt_BR', 'wbrazilian'),
    ru: await russian(),
    ja: await japanese(),
    zh: await chinese(),
    foreign: foreign.flat(),
    code: codeLines(random),
  };
}
