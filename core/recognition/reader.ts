// What recognition needs of an engine.
import type { Grey } from './image.ts';

export interface Sign {
  readonly text: string;
  /** The column where it roughly begins. */
  readonly left: number;
  /** The column of its middle, which only the built-in model knows. */
  readonly middle?: number;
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
  /** The built-in model, which also marks icons and words in the scripts that it does not read. */
  readScreen(sheet: Grey): RawWord[];
  /** The languages that the user has added, if any. */
  readonly readPrint?: (sheet: Grey) => RawWord[];
  /** Whether a built-in language was chosen, or the built-in model only advises. */
  readonly hasBuiltIn: boolean;
}
