import type { AnnotationOf } from './document.ts';

type Lettered = Pick<AnnotationOf<'text'>, 'text' | 'breaks'>;

export interface Line {
  readonly text: string;
  /** That of its paragraph. */
  readonly rightToLeft: boolean;
}

const [LEFT_TO_RIGHT_MARK, RIGHT_TO_LEFT_MARK] = ['\u200e', '\u200f'];
const FIRST_WITH_A_DIRECTION = /[\p{L}\u200e\u200f\u061c]/u;
/** The blocks that Unicode keeps for scripts that run from the right. */
const RIGHT_TO_LEFT =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** The first letter decides. */
export const runsFromTheRight = (text: string): boolean =>
  RIGHT_TO_LEFT.test(FIRST_WITH_A_DIRECTION.exec(text)?.[0] ?? '');

/** The lines as they are painted. Text that has no `breaks` was always painted from the left, and still is. */
export function linesOf({ text, breaks }: Lettered): Line[] {
  const wraps = new Set(breaks);
  let offset = 0;
  return text.split('\n').flatMap((paragraph) => {
    const rightToLeft = breaks !== undefined && runsFromTheRight(paragraph);
    const lines: Line[] = [];
    let start = 0;
    for (let at = 1; wraps.size > 0 && at < paragraph.length; at++) {
      if (!wraps.has(offset + at)) continue;
      lines.push({ text: paragraph.slice(start, at).trimEnd(), rightToLeft });
      start = at;
    }
    offset += paragraph.length + 1;
    return [...lines, { text: paragraph.slice(start), rightToLeft }];
  });
}

/** `writing` with these lines as its paragraphs, each still running the way it did. */
export function withLines<W extends Lettered>(writing: W, lines: readonly Line[]): W {
  const paragraphs = lines.map(({ text, rightToLeft }) => {
    if (!writing.breaks || text === '' || runsFromTheRight(text) === rightToLeft) return text;
    return (rightToLeft ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK) + text;
  });
  return { ...writing, text: paragraphs.join('\n'), ...(writing.breaks && { breaks: [] }) };
}
