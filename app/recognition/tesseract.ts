// Drives the WebAssembly engine of tesseract.js in this thread. The library's own worker is left out, and with it
// all code that downloads or caches.
import { createRequire } from 'node:module';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import type { Rect } from '../../core/pixels/geometry.ts';
import { toPgm, type Grey } from '../../core/recognition/image.ts';
import type { RawWord, Reader } from '../../core/recognition/reader.ts';
import type { Language, Languages } from './languages.ts';

interface Api {
  Init(folder: null, languages: string, engine: number): number;
  End(): void;
  SetVariable(name: string, value: string): boolean;
  SetImageFile(orientation: number, angle: number): number;
  Recognize(monitor: null): number;
  GetJSONText(): string;
  AnalyseLayout(): Layout;
}

interface Layout {
  IsAtBeginningOf(level: number): boolean;
  Next(level: number): boolean;
}

interface Engine {
  readonly FS: { writeFile(path: string, data: Uint8Array): void };
  readonly TessBaseAPI: new () => Api;
  readonly ResultIterator: {
    prototype: { getBoundingBox(this: Layout, level: number): Record<'x0' | 'y0' | 'x1' | 'y1', number> };
  };
  getPointer(object: Layout): number;
  destroy(object: Layout): void;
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
const SHAPE = { block: '6', line: '7', rawLine: '13' };
const LEVEL = { line: 2, word: 3 };
const SETTINGS = {
  // Every sheet is dark on light already.
  tessedit_do_invert: '0',
  user_defined_dpi: '300',
};

export async function openTesseract({ builtIn, added, hasEnglish }: Languages): Promise<Reader> {
  const library = createRequire(import.meta.url).resolve('tesseract.js');
  const createEngine = createRequire(library)(ENGINE) as CreateEngine;
  const quiet = (): void => undefined;
  const engine = await createEngine({ print: quiet, printErr: quiet });
  const screen = load(engine, [builtIn]);
  const print = added.length > 0 ? load(engine, added) : undefined;

  function show(api: Api, image: Grey, shape: string): void {
    api.SetVariable('tessedit_pageseg_mode', shape);
    engine.FS.writeFile('/input', toPgm(image));
    if (api.SetImageFile(1, 0) !== 0) throw new ExplainedError(msg('recognition.failed'));
  }

  function read(api: Api, sheet: Grey, shape: string): RawWord[] {
    show(api, sheet, shape);
    if (api.Recognize(null) !== 0) throw new ExplainedError(msg('recognition.failed'));
    return wordsOf(JSON.parse(api.GetJSONText()) as Result);
  }

  function readPrint(api: Api, sheet: Grey): RawWord[] {
    const words = read(api, sheet, SHAPE.line);
    return words.length > 0 ? words : read(api, sheet, SHAPE.rawLine);
  }

  return {
    hasEnglish,
    readScreen: (sheet) => read(screen, sheet, SHAPE.rawLine),
    readPrint: print && ((sheet) => readPrint(print, sheet)),
    findLines(area) {
      show(screen, area, SHAPE.block);
      const layout = screen.AnalyseLayout();
      if (engine.getPointer(layout) === 0) return [];
      const lines = linesOf(engine, layout);
      engine.destroy(layout);
      return lines;
    },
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

function linesOf({ ResultIterator }: Engine, layout: Layout): Rect[][] {
  const lines: Rect[][] = [];
  do {
    if (lines.length === 0 || layout.IsAtBeginningOf(LEVEL.line)) lines.push([]);
    // The engine has this helper only on the subclass.
    const { x0, y0, x1, y1 } = ResultIterator.prototype.getBoundingBox.call(layout, LEVEL.word);
    lines.at(-1)!.push({ x: x0, y: y0, width: x1 - x0, height: y1 - y0 });
  } while (layout.Next(LEVEL.word));
  return lines;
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
