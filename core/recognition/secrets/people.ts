// Names and postal addresses. Nothing in them tells what they are, so it takes a label or a column's heading.
import type { Phrase, Row } from '../types.ts';
import { isHeading, type Headings } from './headings.ts';
import { ADDRESS_WORDS, NAME_WORDS } from './labels.ts';
import { locate, passageOf, wholePhrase, type Finding } from './passage.ts';

const NAME = String.raw`(?:(?:full|first|last|given|family|middle|real|legal|display|your|customer|contact|patient|employee) )?name|surname|name on card|customer|client|recipient|patient|employee|contact|owner|card ?holder|account holder|(?:signed|logged) in as|${NAME_WORDS}`;
const ADDRESS = String.raw`(?:(?:billing|shipping|delivery|home|postal|mailing|street|work) )?address(?: line)?(?: \d)?|street|(?:ship|bill|deliver) to|post ?code|postal code|zip(?: code)?|${ADDRESS_WORDS}`;
const MOST_ADDRESS_LINES = 4;

const isName = (text: string): boolean =>
  /^[\p{Lu}\p{Lo}][\p{L}'’.,-]*(?: [\p{L}'’.,-]+){0,5}$/u.test(text) &&
  !/\.\p{Ll}{2}/u.test(text) &&
  !/(?: (?!(?:v[ao]n|de[lr]?|d[aiou]s?|l[ae]|bin|al|ter|zu|y|e)\b)\p{Ll}+)/u.test(text);
const isAddress = (text: string): boolean =>
  text.length >= 4 &&
  !/@|:\/\/|^0x|^[\da-f]{1,4}(?:[.:][\da-f]*){2,}|:$/i.test(text) &&
  /[\d,\p{Lo}]|\S \S/u.test(text);

const RULES = (
  [
    ['name', NAME, isName],
    ['address', ADDRESS, isAddress],
  ] as const
).map(([kind, label, fits]) => ({
  kind,
  fits,
  alone: new RegExp(String.raw`^(?:${label})[ *]*[:：]?[ *]*$`, 'i'),
  inline: new RegExp(
    String.raw`^["']?(?:(?:${label})["']? ?[:：=]|.*(?:signed|logged) in as) ["']?(?<value>.+?)["',]*$`,
    'di',
  ),
}));

const isLabel = (text: string): boolean => isHeading(text) || RULES.some(({ alone }) => alone.test(text));

/** The lines that go on from a value, set close under it. */
function restOf(value: Phrase, rows: readonly Row[], headings: Headings, isCell: boolean): Phrase[] {
  const rest: Phrase[] = [];
  for (const line of headings.under(value).slice(0, MOST_ADDRESS_LINES)) {
    const isClose = line.baseline - (rest.at(-1) ?? value).baseline <= 2.4 * value.letterHeight;
    const hasLabel = !isCell && rows.find((row) => row.includes(line))![0] !== line;
    if (!isClose || hasLabel || isLabel(line.text) || /[:@]/.test(line.text)) break;
    rest.push(line);
  }
  return rest;
}

export function findPeople(rows: readonly Row[], headings: Headings): Finding[] {
  return rows.flatMap((row) =>
    row.flatMap((phrase, at) =>
      RULES.flatMap(({ kind, fits, alone, inline }) => {
        const more = (value: Phrase, isCell = false): Finding[] =>
          kind === 'address'
            ? restOf(value, rows, headings, isCell).map((line) => wholePhrase(kind, line))
            : [];
        const [from, to] = inline.exec(phrase.text)?.indices?.groups?.value ?? [];
        if (from !== undefined && to !== undefined && fits(phrase.text.slice(from, to)))
          return [...locate(passageOf([phrase], ''), { kind, from, to }), ...more(phrase)];
        if (!alone.test(phrase.text)) return [];

        const isValue = ({ text }: Phrase): boolean => fits(text) && !isLabel(text);
        const [next, cells] = [row[at + 1], headings.column(phrase)];
        // "Name  Role" heads a table, and "Name  Ada" over "Role  Editor" is a form.
        const [below] = cells;
        const isColumn = row.length > 2 || (below !== undefined && isValue(below) && below.words.length > 1);
        const isForm =
          !isColumn && (!below || (next?.words.length ?? 0) > 1 || /^\p{Lu}\p{Ll}+$/u.test(below.text));
        if (next && isValue(next) && (/[:：]$/.test(phrase.text) || isForm))
          return [wholePhrase(kind, next), ...more(next)];
        const end = cells.findIndex(({ text }) => isLabel(text));
        // A label that stands alone has one value under it.
        const own = (end < 0 ? cells : cells.slice(0, end)).slice(0, row.length > 1 ? Infinity : 1);
        return own
          .filter(isValue)
          .flatMap((cell) => [wholePhrase(kind, cell), ...more(cell, row.length > 1)]);
      }),
    ),
  );
}
