// What passes between a caller and the worker.
import type { Message } from '../../core/language/message.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import type { RecognisedText, Row, ScannedCode, Secret } from '../../core/recognition/types.ts';

export interface LanguageChoice {
  /** Tesseract's names, such as `eng` or `chi_sim`, the main one first. English by default. */
  readonly languages?: readonly string[];
  /** Holds NAME.traineddata or NAME.traineddata.gz for each language but English. */
  readonly languageFolder?: string;
}

export interface WorkOrder extends LanguageChoice {
  readonly task: keyof Results;
  readonly bitmap: Bitmap;
  readonly patterns?: readonly string[];
  readonly kinds?: readonly ChosenKind[];
  readonly layout?: boolean;
}

export interface Results {
  text: RecognisedText;
  words: Row[];
  codes: ScannedCode[];
  secrets: Secret[];
}

export interface Failure {
  readonly error: Message;
}

export type Report = { progress: number } | { result: Results[keyof Results] } | Failure;
