// What the words above a value say about it: a column's heading, a field's label, or the other cells of its column.
import { bottom, right } from '../../pixels/geometry.ts';
import type { Phrase, SecretKind } from '../types.ts';
import { KEY_LABEL, looksChosen, looksLikeKey, SECRET_LABEL } from './credentials.ts';
import { EMAIL_WORDS, PHONE_WORDS } from './labels.ts';
import { count } from './match.ts';
import { wholePhrase, wholeWords, type Finding } from './passage.ts';
import { HASH, ID_NAME } from './tokens.ts';

/** In heights of a tall letter. Rows with an avatar are this far apart. */
const FARTHEST_ROW = 9;
const WRAPPED_STEP = 2.2;
const LONGEST_HEADING = 32;

type Test = (cell: string) => boolean;

const isPhone: Test = (cell) =>
  /^[+(\d][\d ()./*x-]+(?:\.{3})?$/.test(cell) && count(cell, /\d/g) >= 5 && !/^\d{4}-\d\d-\d\d/.test(cell);
const isEmail: Test = (cell) => /^\S+@\S*$|^[a-z\d]+[._][\w.]+\.{3}$/.test(cell);
const isAddress: Test = (cell) => /^\d{1,3}[.,]\d[\d.,:/ ]{3,}$/.test(cell) && count(cell, /\./g) >= 2;
const isPassword: Test = (cell) =>
  !cell.includes(' ') && !/@\w+\.\w+$/.test(cell) && (looksChosen(cell) || /^\d{4,}$/.test(cell));
const isKey: Test = (cell) => !cell.includes(' ') && looksLikeKey(cell);

/** In a narrow column, each line of a number has too few digits to be one. */
function wrappedNumbers(cells: readonly Phrase[]): Phrase[] {
  const runs: Phrase[][] = [];
  for (const cell of cells.filter(({ text }) => /^[+(\d][\d ()./-]*$/.test(text))) {
    const last = runs.at(-1)?.at(-1);
    if (last && cell.baseline - last.baseline <= WRAPPED_STEP * cell.letterHeight) runs.at(-1)!.push(cell);
    else runs.push([cell]);
  }
  return runs.filter((run) => isPhone(run.map(({ text }) => text).join(' '))).flat();
}

const HEADINGS: readonly (readonly [RegExp, SecretKind, Test])[] = [
  [
    /(?:\b(?:tele|cell ?)?phone|\bmobile|\btel|\bfax|\bcell|\bmsisdn)(?:[ _]?(?:number|no|#))?\W*$/i,
    'phone',
    isPhone,
  ],
  [/\be-?mail(?:[ _]address)?\W*$/i, 'email', isEmail],
  [/\b(?:ip(?:v4)?(?:[ _]addr(?:ess)?)?|host|gateway)\W*$/i, 'ip', isAddress],
  [new RegExp(String.raw`${PHONE_WORDS}[ :*.]*$`, 'i'), 'phone', isPhone],
  [new RegExp(String.raw`${EMAIL_WORDS}[ :*]*$`, 'i'), 'email', isEmail],
  [KEY_LABEL, 'token', isKey],
];

export class Headings {
  private readonly sorted: readonly Phrase[];

  constructor(phrases: readonly Phrase[]) {
    this.sorted = phrases.toSorted((a, b) => a.box.y - b.box.y);
  }

  /** The cells under a heading that names a secret, and those cut short among whole e-mail addresses. */
  secrets(): Finding[] {
    return this.sorted.flatMap((phrase) => {
      const rule = ruleFor(phrase.text);
      if (!rule) return [];
      const [kind, test] = rule;
      const cells = this.under(phrase);
      const wrapped = kind === 'phone' ? wrappedNumbers(cells) : [];
      return cells
        .filter((cell) => (test(cell.text) || wrapped.includes(cell)) && !cell.text.includes('://'))
        .map((cell) => wholePhrase(kind, cell));
    });
  }

  /** Cells under a heading such as ID, SHA-1 or Version. */
  harmless(): Set<Phrase> {
    return new Set(
      this.sorted.flatMap((phrase) => {
        const { text } = phrase;
        if (text.length > LONGEST_HEADING || !ID_NAME.test(text)) return [];
        const cells = this.under(phrase);
        const end = cells.findIndex((cell) => cell.words.length > 1 || !/\d/.test(cell.text));
        return end < 0 ? cells : cells.slice(0, end);
      }),
    );
  }

  /** What has a hash's length is a key where the text just before it speaks of one. */
  announced(): Finding[] {
    return this.sorted.flatMap((phrase, at) => {
      const hashes = phrase.words.filter(
        ({ text }, i) => HASH.test(text) && !ID_NAME.test(phrase.words[i - 1]?.text ?? ''),
      );
      if (hashes.length === 0) return [];
      const top = phrase.box.y - 7 * phrase.letterHeight;
      const isAnnounced = this.sorted
        .slice(Math.max(0, at - 30), at + 4)
        .some(
          ({ box, text }) =>
            box.y >= top &&
            box.y < bottom(phrase.box) &&
            /(?<![a-z])(?:token|secret|(?:api|access|private) ?key|password)(?![a-z])/i.test(text),
        );
      return isAnnounced
        ? hashes.map((word) => ({ ...wholeWords('token', phrase, word), isGuess: true }))
        : [];
    });
  }

  /** As `under`, without what follows the table: that lies further off than its rows do, and out of line. */
  column(heading: Phrase): Phrase[] {
    const cells = this.under(heading);
    const steps = cells.map(({ baseline }, at) => baseline - (cells[at - 1] ?? heading).baseline);
    const end = cells.findIndex(
      ({ box }, at) =>
        at > 1 && steps[at]! > 1.8 * Math.max(...steps.slice(0, at)) && Math.abs(box.x - cells[0]!.box.x) > 2,
    );
    return end < 0 ? cells : cells.slice(0, end);
  }

  /** Down to a wide gap, or to text that runs across the column. */
  under(heading: Phrase): Phrase[] {
    const { box, letterHeight } = heading;
    const at = this.sorted.indexOf(heading);
    const cells: Phrase[] = [];
    let end = bottom(box);
    for (let i = at + 1; i < this.sorted.length; i++) {
      const cell = this.sorted[i]!;
      // Cells may be empty, so the gap is measured to any text at all once a column has begun.
      if (cell.box.y - end > FARTHEST_ROW * letterHeight) break;
      if (cells.length > 0) end = Math.max(end, bottom(cell.box));
      if (
        cell.box.y < box.y + 0.7 * box.height ||
        cell.box.x >= right(box) + letterHeight ||
        right(cell.box) <= box.x
      )
        continue;
      if (cells.length > 0 && isHeading(cell.text) && !/[\d@]/.test(cell.text)) break;
      cells.push(cell);
      end = Math.max(end, bottom(cell.box));
    }
    return cells;
  }
}

export const isHeading = (text: string): boolean => ruleFor(text) !== undefined || ID_NAME.test(text);

function ruleFor(heading: string): readonly [SecretKind, Test] | undefined {
  if (/^\S+@\w[\w-]*\.[a-z.]{2,}$/.test(heading)) return ['email', (cell) => /^[\w.+-]+@[\w.-]*$/.test(cell)];
  if (heading.length > LONGEST_HEADING) return undefined;
  const name = SECRET_LABEL.exec(heading);
  if (name)
    return name.groups?.password
      ? ['password', isPassword]
      : ['token', (cell) => isKey(cell) || (isPassword(cell) && /\d/.test(cell) && /[a-z]/i.test(cell))];
  const [, kind, test] = HEADINGS.find(([form]) => form.test(heading)) ?? [];
  return kind && test && [kind, test];
}
