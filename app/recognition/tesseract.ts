// Reads the languages that a user adds, with the WebAssembly engine of tesseract.js in this thread. The library's own
// worker is left out, and with it all code that downloads or caches.
import { createRequire } from 'node:module';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { toPgm, type Grey } from '../../core/recognition/image.ts';
import type { RawWord } from '../../core/recognition/reader.ts';
import type { Language } from './languages.ts';

interface Api {
  Init(folder: null, languages: string, engine: number): number;
  End(): void;
  SetVariable(name: string, value: string): boolean;
  SetImageFile(orientation: number, angle: number): number;
  Recognize(monitor: null): number;
  GetJSONText(): string;
}

interface Engine {
  readonly FS: { writeFile(path: string, data: Uint8Array): void };
  readonly TessBaseAPI: new () => Api;
}

type CreateEngine = (options: { print(): void; printErr(): void }) => Promise<Engine>;

interface ResultWord {
  readonly confidence: number;
  readonly symbols: readonly { text: string; confidence: number; bbox: { x0: number } }[];
}
interface Result {
  readonly blocks: readonly { paragraphs: { lines: { words: ResultWord[] }[] }[] }[];
}

/** The relaxed SIMD build, which the library prefers, lacks a function that floating-point languages call. */
const ENGINE = 'tesseract.js-core/tesseract-core-simd-lstm.js';
const LSTM_ONLY = 1;
const SHAPE = { line: '7', rawLine: '13' };
const SETTINGS = {
  // Every sheet is dark on light already.
  tessedit_do_invert: '0',
  user_defined_dpi: '300',
};

export async function openTesseract(languages: readonly Language[]): Promise<(sheet: Grey) => RawWord[]> {
  const library = createRequire(import.meta.url).resolve('tesseract.js');
  const createEngine = createRequire(library)(ENGINE) as CreateEngine;
  const quiet = (): void => undefined;
  const engine = await createEngine({ print: quiet, printErr: quiet });
  const api = load(engine, languages);

  function read(sheet: Grey, shape: string): RawWord[] {
    api.SetVariable('tessedit_pageseg_mode', shape);
    engine.FS.writeFile('/input', toPgm(sheet));
    if (api.SetImageFile(1, 0) !== 0 || api.Recognize(null) !== 0)
      throw new ExplainedError(msg('recognition.failed'));
    return wordsOf(JSON.parse(api.GetJSONText()) as Result);
  }

  return (sheet) => {
    const words = read(sheet, SHAPE.line);
    return words.length > 0 ? words : read(sheet, SHAPE.rawLine);
  };
}

function load(engine: Engine, languages: readonly Language[]): Api {
  const api = new engine.TessBaseAPI();
  // Each is tried alone, since Tesseract passes over a damaged language when another one loads.
  for (const { name, file, data } of languages) {
    engine.FS.writeFile(`${name}.traineddata`, data);
    if (!start(api, name)) throw new ExplainedError(msg('recognition.damagedLanguage', { file }));
  }
  const names = languages.map(({ name }) => name).join('+');
  if (languages.length > 1 && !start(api, names))
    throw new ExplainedError(msg('recognition.languagesClash', { names }));
  for (const [name, value] of Object.entries(SETTINGS)) api.SetVariable(name, value);
  return api;
}

function start(api: Api, languages: string): boolean {
  try {
    api.End();
    return api.Init(null, languages, LSTM_ONLY) === 0;
  } catch {
    return false;
  }
}

function wordsOf({ blocks }: Result): RawWord[] {
  return blocks
    .flatMap(({ paragraphs }) => paragraphs.flatMap(({ lines }) => lines.flatMap(({ words }) => words)))
    .map(({ confidence, symbols }) => ({
      confidence,
      signs: symbols.flatMap(({ text, confidence, bbox }) =>
        text.trim() ? { text, confidence, left: bbox.x0 } : [],
      ),
    }))
    .filter(({ signs }) => signs.length > 0);
}
