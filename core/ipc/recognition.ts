import * as v from 'valibot';
import type { AnnotationOf } from '../document/document.ts';
import type { CopiedText } from '../recognition/summary.ts';
import type { Row, Secret } from '../recognition/types.ts';
import { answering, nothing } from './request.ts';

export interface ShownCode {
  readonly format: string;
  /** With invisible characters spelled out. */
  readonly text: string;
  /** The address that would open, where the content is a web link. */
  readonly link?: string;
}

export interface FoundSecret {
  readonly kind: Secret['kind'];
  /** The search counts once the page has proposed a document with all of these in it. */
  readonly box: AnnotationOf<'redact'>;
}

const codeIndex = v.pipe(v.number(), v.integer(), v.minValue(0));

/** The first four read the document that was last proposed. */
export const recognitionRequests = {
  'recognition:copyText': answering<CopiedText>().to(nothing),
  'recognition:scan': answering<ShownCode[]>().to(nothing),
  'recognition:findSecrets': answering<FoundSecret[]>().to(nothing),
  'recognition:words': answering<Row[]>().to(nothing),
  'recognition:copyWords': answering().to(v.string()),
  /** From 0 to 1. */
  'recognition:progress': answering<number>().to(nothing),
  'recognition:cancel': answering().to(nothing),
  /** These name a code of the last scan, so a page cannot open an address of its own. */
  'recognition:copyCode': answering().to(codeIndex),
  'recognition:openCode': answering().to(codeIndex),
};
