import { headerHtml, nameOf, stepHtml } from '../../../../core/guide/export/html.ts';
import { COLOURS, fontsFor, PAGE_MARGIN_MM, roomOn } from '../../../../core/guide/export/look.ts';
import { PAPER_STYLES, sharedStyles } from '../../../../core/guide/export/styles.ts';
import { pngsOf } from '../../../files/guide/pictures.ts';
import type { GuideStream } from '../../../files/guide/write.ts';
import { ExportPage } from './export-page.ts';

const MARGIN_INCHES = PAGE_MARGIN_MM / 25.4;

/** Chromium fills in the spans. */
const FOOTER = `<div style="width: 100%; margin-bottom: 3mm; text-align: center; color: ${COLOURS.muted}; font: 8.5pt ${fontsFor('en')}"><span class="pageNumber"></span> / <span class="totalPages"></span></div>`;

/** Chromium prints it, since it shapes every script and finds a font for it. PDFKit would need fonts to be shipped. */
export const streamPdf: GuideStream = async function* (guide, { paper, ...progress }) {
  const page = new ExportPage(progress.signal);
  try {
    await page.run({
      kind: 'sheets',
      name: nameOf(guide),
      language: guide.language,
      html: headerHtml(guide) + guide.steps.map((_step, index) => stepHtml(guide, index)).join(''),
      styles: sharedStyles(guide.language) + PAPER_STYLES,
      room: roomOn(paper),
    });
    for await (const { index, png } of pngsOf(guide, progress))
      await page.run({ kind: 'picture', index, png });
    yield* await page.print({
      pageSize: paper,
      margins: { top: MARGIN_INCHES, right: MARGIN_INCHES, bottom: MARGIN_INCHES, left: MARGIN_INCHES },
      displayHeaderFooter: true,
      headerTemplate: '<span></span>',
      footerTemplate: FOOTER,
      generateTaggedPDF: true,
      generateDocumentOutline: true,
    });
  } finally {
    page.close();
  }
};
