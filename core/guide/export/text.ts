import { runsFromTheRight } from '../../document/lines.ts';
import type { FinishedGuide, FinishedStep } from '../finished.ts';

const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/;
/** XML forbids most of these, and none can be seen. */
const UNPRINTABLE = /[\p{Control}\p{Noncharacter_Code_Point}\ufeff]/gu;

const linesOf = (text: string): string[] =>
  text.split(LINE_BREAK).map((line) =>
    line
      .replace(/\p{Surrogate}/gu, '\ufffd')
      .replaceAll('\t', ' ')
      .replace(UNPRINTABLE, '')
      .trim(),
  );

export const oneLine = (text: string): string => linesOf(text).filter(Boolean).join(' ');

/** The lines of each paragraph. An empty line parts two. */
export function paragraphsOf(text: string): string[][] {
  return linesOf(text)
    .join('\n')
    .trim()
    .split(/\n{2,}/)
    .filter(Boolean)
    .map((paragraph) => paragraph.split('\n'));
}

/** Which side its number and its picture keep to. */
export const stepRunsFromTheRight = (
  { title }: Pick<FinishedGuide, 'title'>,
  { caption }: Pick<FinishedStep, 'caption'>,
): boolean => runsFromTheRight(`${caption} ${title}`);

/** A step's number and caption as one line. Empty where it has neither. */
export const headingOf = ({ number, caption }: FinishedStep): string =>
  oneLine(number === null ? caption : `${number}. ${caption}`);

/** The guide without its pictures. */
export function plainTextOf({ title, introduction, steps }: FinishedGuide): string {
  const prose = (text: string): string[] => paragraphsOf(text).map((lines) => lines.join('\n'));
  return [
    oneLine(title),
    ...prose(introduction),
    ...steps.flatMap((step) => [headingOf(step), ...prose(step.note)]),
  ]
    .filter(Boolean)
    .join('\n\n');
}
