import { leftOnSheet, MARGIN_MM, type PrintLayout } from '../../../core/layout/print-layout.ts';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import { bottom } from '../../../core/pixels/geometry.ts';
import type { Row } from '../../../core/recognition/types.ts';
import { PdfDocument } from './document.ts';

/** A picture's pages as a PDF, one at a time. `rows` are its text. A line goes on the page that has its middle. */
export async function* streamPdf(
  picture: Bitmap,
  layout: PrintLayout,
  rows: readonly Row[],
  signal?: AbortSignal,
): AsyncGenerator<Uint8Array> {
  const pdf = await PdfDocument.start();
  const phrases = rows.flat();
  for (const part of layout.pages) {
    signal?.throwIfAborted();
    pdf.addPage(layout.sheet);
    await pdf.addPicture(
      picture,
      { part, at: { x: leftOnSheet(layout, part), y: MARGIN_MM }, mmPerPixel: layout.mmPerPixel },
      phrases.filter(({ box }) => box.y + box.height / 2 >= part.y && box.y + box.height / 2 < bottom(part)),
    );
    yield pdf.take();
  }
  yield pdf.end();
}
