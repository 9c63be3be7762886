import * as v from 'valibot';
import type { FinishedGuide, FinishedStep } from '../guide/finished.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import type { Size } from '../pixels/geometry.ts';
import { answering } from './request.ts';

/** A guide as a page that is to be printed. Its pictures come later. */
export interface GuideSheets {
  readonly name: string;
  readonly language: string;
  readonly html: string;
  readonly styles: string;
  /** Within a page's margins, in CSS pixels. */
  readonly room: Size;
}

/** What a GIF shows of a guide, but for the pictures. */
export interface GuideSlides extends Pick<FinishedGuide, 'title' | 'language'> {
  readonly steps: readonly Omit<FinishedStep, 'note' | 'picture'>[];
}

export type GuideExportTask =
  | ({ readonly kind: 'sheets' } & GuideSheets)
  | { readonly kind: 'picture'; readonly index: number; readonly png: Uint8Array }
  | ({ readonly kind: 'slides' } & GuideSlides)
  | { readonly kind: 'slide'; readonly index: number; readonly picture: Bitmap };

/** Each task gets one of these before the next is sent. */
export const guideExportRequests = {
  /** With what the task adds to the file. */
  'guideExport:done': answering().to(v.array(v.instance(Uint8Array) as v.GenericSchema<Uint8Array>)),
  'guideExport:failed': answering().to(v.string()),
};

export interface GuideExportEvents {
  'guideExport:task': GuideExportTask;
}
