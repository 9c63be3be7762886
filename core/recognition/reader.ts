// What recognition needs of an engine.
import type { Rect } from '../pixels/geometry.ts';
import type { Grey } from './image.ts';

export interface Sign {
  readonly text: string;
  /** The column where it roughly begins. */
  readonly left: number;
  /** 0 to 100. */
  readonly confidence: number;
}

/** A word as the recogniser saw it. */
export interface RawWord {
  readonly confidence: number;
  readonly signs: readonly Sign[];
}

/** All pictures are black type on white. */
export interface Reader {
  /** The built-in model, which knows English on screens, and tells icons and other scripts from it. */
  readScreen(sheet: Grey): RawWord[];
  /** The languages that the user has added, if any. */
  readonly readPrint?: (sheet: Grey) => RawWord[];
  /** Whether English was chosen, or the built-in model only advises. */
  readonly hasEnglish: boolean;
  /** The boxes of the words in each line, as the engine's own layout analysis sees them. */
  findLines(area: Grey): Rect[][];
}
