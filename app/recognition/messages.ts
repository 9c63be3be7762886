// What passes between a caller and the worker.
import type { Message } from '../../core/language/message.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { ChosenKind } from '../../core/recognition/secrets/kinds.ts';
import type { RecognisedText, Row, ScannedCode, Secret } from '../../core/recognition/types.ts';

export interface LanguageChoice {
  /** Tesseract's names, such as `eng` or `chi_sim`, the main one first. All built-in ones by default. */
  readonly languages?: readonly string[];
  /** Holds NAME.traineddata or NAME.traineddata.gz for each language that is not built in. */
  readonly languageFolder?: string;
  /** The built-in languages are read whether they are named or not. */
  readonly everyBuiltIn?: boolean;
}

export interface WorkOrder extends LanguageChoice {
  readonly task: keyof Results;
  readonly bitmap: Bitmap;
  /** The picture is to come back as it is. */
  readonly isLent: boolean;
  /** The process has nothing else to do meanwhile. */
  readonly isAlone: boolean;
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

export interface Answer {
  readonly result: Results[keyof Results];
  readonly returned?: Bitmap;
}

export type Report = { progress: number } | Answer | Failure;
