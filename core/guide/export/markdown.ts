import type { FinishedGuide, FinishedStep } from '../finished.ts';
import { oneLine, paragraphsOf } from './text.ts';

/** What means something anywhere in a line, to CommonMark or to GitHub's tables, formulas and the like. */
const MARKUP = /[\\`*_[\]<>&#|~${}]/g;
/** What starts a list, underlines a heading or heads a table's column. */
const BLOCK_MARKUP = /^(\d*)([-+=:.)])/;
const ADDRESS = /:\/\/|www\.|@/i;

const escaped = (text: string): string => text.replace(MARKUP, '\\$&');

/** Many viewers make a link of a bare address even when it is escaped. None does in a code span. */
function inline(text: string): string {
  return text
    .split(/([\w.+\-:/@%?=&#~]+)/)
    .map((run, index) => (index % 2 === 1 && ADDRESS.test(run) ? `\`${run}\`` : escaped(run)))
    .join('');
}

/** Two spaces end a line within a paragraph. */
const prose = (text: string): string[] =>
  paragraphsOf(text).map((lines) =>
    lines.map((line) => inline(line).replace(BLOCK_MARKUP, '$1\\$2')).join('  \n'),
  );

/** A file's or folder's name in a link. Letters of any script stay readable. */
export const linkTo = (name: string): string =>
  name.replace(/[^\p{L}\p{M}\p{N}._-]/gu, (sign) =>
    sign < '\x80'
      ? `%${sign.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`
      : encodeURIComponent(sign),
  );

function heading({ number, caption }: FinishedStep): string {
  const words = [number === null ? '' : `${number}.`, inline(oneLine(caption))].filter(Boolean);
  // A closing picture must not seem a part of the step before it.
  return words.length > 0 ? `## ${words.join(' ')}` : '---';
}

/** `links` lead to the steps' pictures. */
export function markdownOf(guide: FinishedGuide, links: readonly string[]): string {
  const title = oneLine(guide.title);
  const blocks = [
    ...(title ? [`# ${inline(title)}`] : []),
    ...prose(guide.introduction),
    ...guide.steps.flatMap((step, index) => [
      heading(step),
      ...prose(step.note),
      `![${escaped(oneLine(guide.altText(step))).replace(/^\^/, '\\^')}](${links[index]})`,
    ]),
  ];
  return `${blocks.join('\n\n')}\n`;
}
