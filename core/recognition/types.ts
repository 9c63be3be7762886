import type { Rect } from '../pixels/geometry.ts';
import type { ChosenKind } from './secrets/kinds.ts';

/** All boxes are whole pixels of the picture that was read. */
export interface Word {
  readonly text: string;
  readonly box: Rect;
  /** 0 to 100. */
  readonly confidence: number;
}

export interface Line<W extends Word = Word> {
  readonly text: string;
  readonly box: Rect;
  readonly words: readonly W[];
}

export interface RecognisedText {
  /** The lines in reading order, joined by line feeds. */
  readonly text: string;
  readonly lines: readonly Line[];
  /** How many words were left out, being in a script that no chosen language covers. Absent for none. */
  readonly foreignWords?: number;
}

export interface SpelledWord extends Word {
  /** Roughly where each UTF-16 unit of the text begins, as an x coordinate. */
  readonly starts: readonly number[];
}

/** Words that stand close together on one line: a line of a paragraph, a table cell, a button's label. */
export interface Phrase extends Line<SpelledWord> {
  /** As 0xBBGGRR. */
  readonly background: number;
  /** The y just below the letters that stand on the line. */
  readonly baseline: number;
  /** From the baseline to the top of the tall letters. */
  readonly letterHeight: number;
}

/** The phrases of one line, left to right. */
export type Row = readonly Phrase[];

export type SecretKind = ChosenKind | 'pattern';

/** A secret that runs over several lines has one of these for each. */
export interface Secret {
  readonly kind: SecretKind;
  readonly box: Rect;
}

export interface ScannedCode {
  /** Such as `QRCode`, `DataMatrix`, `Code128` or `EAN13`. */
  readonly format: string;
  /** Anyone may have written it: show it as text, and never open it unasked. */
  readonly text: string;
  readonly box: Rect;
}
