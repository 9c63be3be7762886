import * as v from 'valibot';
import { documentSchema } from '../document/load.ts';
import type { CopiedText } from '../recognition/summary.ts';
import type { Secret } from '../recognition/types.ts';
import { answering, nothing } from './request.ts';

export interface ShownCode {
  readonly format: string;
  /** With invisible characters spelled out. */
  readonly text: string;
  /** The address that would open, where the content is a web link. */
  readonly link?: string;
}

const codeIndex = v.pipe(v.number(), v.integer(), v.minValue(0));

export const recognitionRequests = {
  'recognition:copyText': answering<CopiedText>().to(documentSchema),
  'recognition:scan': answering<ShownCode[]>().to(documentSchema),
  /** The boxes are in the document's coordinates. */
  'recognition:findSecrets': answering<Secret[]>().to(documentSchema),
  /** From 0 to 1. */
  'recognition:progress': answering<number>().to(nothing),
  'recognition:cancel': answering().to(nothing),
  /** These name a code of the last scan, so a page cannot open an address of its own. */
  'recognition:copyCode': answering().to(codeIndex),
  'recognition:openCode': answering().to(codeIndex),
};
