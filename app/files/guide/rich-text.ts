import { dirOf, htmlParagraphs, htmlText } from '../../../core/guide/export/html.ts';
import { shownSize } from '../../../core/guide/export/look.ts';
import { headingOf, plainTextOf } from '../../../core/guide/export/text.ts';
import type { FinishedGuide } from '../../../core/guide/finished.ts';
import { dataUrlOf, pngsOf, type Progress } from './pictures.ts';

/** Fits a word processor's usual page, and a mail. In CSS pixels. */
const ROOM = { width: 600, height: 720 };

const heading = (tag: string, text: string): string =>
  htmlText(text) && `<${tag} ${dirOf(text)}>${htmlText(text)}</${tag}>`;

/** Programs guess differently at the encoding of pasted HTML. */
const inAscii = (html: string): string => html.replace(/\P{ASCII}/gu, (sign) => `&#${sign.codePointAt(0)};`);

/** For the clipboard. It names no font or colour, so that it takes on those of the document that it is pasted into. */
export async function richTextOf(
  guide: FinishedGuide,
  progress: Progress = {},
): Promise<{ html: string; text: string }> {
  const parts = [inAscii(heading('h1', guide.title) + htmlParagraphs(guide.introduction))];
  for await (const { step, png } of pngsOf(guide, progress)) {
    const { width, height } = shownSize(step, ROOM);
    parts.push(
      inAscii(heading('h2', headingOf(step)) + htmlParagraphs(step.note)),
      `<p><img src="${dataUrlOf(png)}" width="${width}" height="${height}"`,
      ` alt="${inAscii(htmlText(guide.altText(step)))}"></p>`,
    );
  }
  return { html: parts.join(''), text: plainTextOf(guide) };
}
