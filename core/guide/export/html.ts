import { runsFromTheRight } from '../../document/lines.ts';
import type { FinishedGuide, FinishedStep } from '../finished.ts';
import { shownSize } from './look.ts';
import { oneLine, paragraphsOf, stepRunsFromTheRight } from './text.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** One line, for an element's text or for an attribute in double quotes. */
export const htmlText = (text: string): string => oneLine(text).replace(/[&<>"]/g, (sign) => ENTITIES[sign]!);

const dir = (isFromTheRight: boolean): string => `dir="${isFromTheRight ? 'rtl' : 'ltr'}"`;

/** Stated, since word processors know no `dir="auto"`. */
export const dirOf = (text: string): string => dir(runsFromTheRight(text));

export const htmlParagraphs = (text: string): string =>
  paragraphsOf(text)
    .map((lines) => `<p ${dirOf(lines.join(' '))}>${lines.map(htmlText).join('<br>')}</p>`)
    .join('');

/** For a tab, or a file's properties, which would otherwise show an address. */
export const nameOf = ({ title, steps }: FinishedGuide): string =>
  oneLine(title) || oneLine(steps[0]?.caption ?? '') || 'Blitsnip';

export function headerHtml({ title, introduction }: FinishedGuide): string {
  const heading = htmlText(title) && `<h1 ${dirOf(title)}>${htmlText(title)}</h1>`;
  const content = heading + htmlParagraphs(introduction);
  return content && `<header>${content}</header>\n`;
}

function headingHtml({ number, caption }: FinishedStep): string {
  const text = htmlText(caption);
  // The space parts the two where only the text is taken, as for an outline.
  if (number !== null) return `<h2><span class="number">${number} </span>${text}</h2>`;
  return text && `<h2>${text}</h2>`;
}

/** `source` is the picture's address, where it has one yet. */
export function stepHtml(guide: FinishedGuide, index: number, source?: string): string {
  const step = guide.steps[index]!;
  const { width, height } = shownSize(step);
  const alt = htmlText(guide.altText(step));
  const picture = `<img alt="${alt}" width="${width}" height="${height}"${source ? ` src="${source}"` : ''}>`;
  const kind = step.number === null ? ' class="result"' : '';
  const content = headingHtml(step) + htmlParagraphs(step.note) + picture;
  return `<section id="step-${index + 1}"${kind} ${dir(stepRunsFromTheRight(guide, step))}>${content}</section>\n`;
}
