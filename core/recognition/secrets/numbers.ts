// Cards, IBANs and phone numbers. A checksum can speak for a number but never against it,
// since one misread digit breaks it.
import { PHONE_WORDS } from './labels.ts';
import { count, lead, matchesOf, type Match } from './match.ts';

const LOOK_ALIKES = { 0: 'OoQD©®@Ø', 1: 'lI|i!]', 2: 'Zz', 5: 'Ss', 6: 'G', 7: 'T', 8: 'B', 9: 'g' };
export const DIGIT_FOR = new Map(
  Object.entries(LOOK_ALIKES).flatMap(([digit, signs]) => [...signs].map((sign) => [sign, digit] as const)),
);

/** Turns the letters in a number into the digits that they resemble. The length stays. */
export function asDigits(text: string): string {
  return text.replace(/[–—−]/g, '-').replace(/[\p{L}\d|©®@]+/gu, (run) => {
    const digits = count(run, /\d/g);
    const folded = run.replace(/\D/g, (sign) => DIGIT_FOR.get(sign) ?? sign);
    return digits > 0 && digits >= run.length / 2 - 0.5 && /^\d+$/.test(folded) ? folded : run;
  });
}

const digitsOf = (text: string): string => text.replace(/\D/g, '');

function passesLuhn(digits: string): boolean {
  const values = [...digits].reverse().map((digit, i) => Number(digit) * (1 + (i % 2)));
  return values.reduce((sum, value) => sum + (value > 9 ? value - 9 : value), 0) % 10 === 0;
}

const ISSUER = /^(?:4|5[0-8]|2[2-7]|3[04-8]|6[0-7])/;
const DATE = /^(?:(?:19|20)\d\d[-./][01]?\d[-./][0-3]?\d|[0-3]?\d[-./][0-3]?\d[-./](?:19|20)\d\d)(?!\d)/;
const OTHER_NUMBER =
  /\b(?:order|invoice|tracking|ticket|serial|isbn|ref(?:erence)?|build|id)\b(?: no| number)?\W*$/i;

export function findCards(original: string): Match[] {
  const text = asDigits(original);
  const inGroups =
    /(?<![\w.])(?:\w{4}(?:[ \t.-]{1,3}\w{4}){3}(?:[ -]\d{3}(?![\w/]))?|\d{4}[ -]\d{6}[ -]\d{4,5})(?!\w|-\w)/g;
  const grouped = matchesOf(
    'card',
    text,
    new RegExp(`(?<!\\w-)(?=\\d{2})${inGroups.source}`, 'g'),
    (number) => {
      const digits = digitsOf(number);
      if (count(number, /[a-z]/gi) > 1 || /^(?:(?:19|20)\d\d){4}$/.test(digits)) return false;
      return !number.includes('\t') || (ISSUER.test(digits) && passesLuhn(digits));
    },
  );
  const loose = matchesOf(
    'card',
    text,
    /(?<![\d.,/+-]|-[a-f])\d+(?:(?: ?- ?| )\d+)*(?![\d/]|[.,:]\d)/g,
    (number, found) => {
      const digits = digitsOf(number);
      if (digits.length < 13 || digits.length > 19 || DATE.test(number)) return false;
      if (/card|visa|amex|\bpan\b|\bcc\b/i.test(lead(found))) return true;
      if (count(number, /\d+/g) > 6 || /^\d{1,3}(?: \d{3})+$/.test(number)) return false;
      if (ISSUER.test(digits) && passesLuhn(digits)) return true;
      if (OTHER_NUMBER.test(lead(found))) return false;
      if (ISSUER.test(digits)) return digits.length >= 15 && digits.length <= 17;
      // The wrong digit may be the first. A leading 1 is far likelier a time in microseconds.
      return (
        digits.length === 16 &&
        digits[0] !== '1' &&
        [...'456'].some((first) => passesLuhn(first + digits.slice(1)))
      );
    },
  );
  return [...grouped, ...loose];
}

const IBAN_COUNTRIES = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HU LB PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};
const IBAN_LENGTH = new Map(
  Object.entries(IBAN_COUNTRIES).flatMap(([length, codes]) =>
    codes.split(' ').map((code) => [code, Number(length)] as const),
  ),
);

export function findIbans(text: string): Match[] {
  const starts =
    /(?<![a-z\d])(?=(?<number>(?<country>[a-z1|]{2}) ?[\dOoIlSBZG]{2}(?:[ -]?[a-z\d|@©®]){10,34}))/gi;
  return [...text.matchAll(starts)].flatMap((found) => {
    const { number, country } = found.groups as { number: string; country: string };
    const expected = IBAN_LENGTH.get(country.replace(/^[l1|]/, 'I').toUpperCase());
    const sizeOf = (part: string): number => count(part, /[^ -]/g);
    const endings = [...number.matchAll(/(?<=[^ -])(?:[ -]|$)/g)].map(({ index }) => number.slice(0, index));
    const numeric = endings.filter(
      (part) => count(part, /\d/g) >= 0.45 * sizeOf(part) && !/[a-z]{3}| [a-z]{2}\b/.test(part),
    );
    const byLength = numeric
      .filter((part) => expected !== undefined && Math.abs(sizeOf(part) - expected) <= 2)
      .sort(
        (a, b) => Math.abs(sizeOf(a) - expected!) - Math.abs(sizeOf(b) - expected!) || b.length - a.length,
      )[0];
    const byLook = numeric.findLast(
      (part) => /IBAN\W*$/i.test(lead(found)) || /^[A-Z]{2}\w\w(?: [A-Z\d]{4}){3,7}(?: \d{1,3})?$/.test(part),
    );
    const iban = /^[a-z]{2} |^[A-Z][a-z] |^\d\d|^IBAN/.test(number) ? undefined : (byLength ?? byLook);
    return iban && sizeOf(iban) >= 14
      ? { kind: 'iban' as const, from: found.index, to: found.index + iban.length }
      : [];
  });
}

const PHONE_LABEL = new RegExp(
  String.raw`(?:phone|mobile|msisdn|${PHONE_WORDS}|(?<![a-z])(?:tel|cell|fax|call(?: (?:me|us))?|whatsapp|sms|dial))(?:[ _-]?(?:on|at|no|num|number|is|\d))?\W*$`,
  'i',
);
const NORTH_AMERICAN =
  /^(?:1[ .-]?)?(?:[({]\d{3}[)}] ?\d{3}[ .-]{0,2}|\d{3}[ .-]{1,2}\d{3}[ .-]{1,2}|\d{6}-|\d{3}-\d{3})\d{4}$/;

export function findPhones(original: string): Match[] {
  const text = asDigits(original);
  const numbers =
    /(?<![\d$€£#/-]|\d[.,:]|[A-Z_])(?:[({]?\+ ?)?[({]?\d+(?:(?:[)}][ .-]?|[ .-]?[({]| ?[-/] ?|\. ?| )\d+)*(?![\d%]|[,:]\d)/g;
  const whole = matchesOf('phone', text, numbers, (number, found) => {
    const { length } = digitsOf(number);
    if (length < 7 || length > 16 || DATE.test(number)) return false;
    if (PHONE_LABEL.test(lead(found))) return true;
    if (/^[({]?\+/.test(number)) return length >= 8 && !/^\+\d+\.\d+$/.test(number);
    if (/[a-z]$/i.test(lead(found)) || OTHER_NUMBER.test(lead(found))) return false;
    const isNational =
      /^[({]?0(?:0?[1-9])\d*(?:[ /)}-]|\.\d\d\.\d\d\.)|^0[1-9]\d{8,9}$|^1[3-9]\d[ -]?\d{4}[ -]?\d{4}$|^\(\d{2,4}\) ?\d{4}/.test(
        number,
      );
    return isNational && length >= 9 && length <= 14;
  });
  // This form is told by its own shape, even in a run of other numbers.
  const shaped = /(?<![\w.+-])(?:1[ .-]?)?[({]?\d{3}[)}]?[ .-]{0,2}\d{3}[ .-]{0,2}\d{4}(?!\w|[.-]\d)/g;
  const inFields = /(?<!\w)[+(]?\d{1,4}\)?(?:[ -]*\t[ -]*\(?\d{2,8}\)?){1,3}(?![\w/:-])/g;
  const cutShort = /(?<![\w.])(?:\+\d|\(\d{3}\))[\d ().-]{4,}\.{3}|(?<!\w)\+?\d{3,4}\*{3,}\d{2,4}(?!\w)/g;
  return [
    ...whole,
    ...matchesOf(
      'phone',
      text,
      inFields,
      (number, found) => digitsOf(number).length >= 7 && PHONE_LABEL.test(lead(found)),
    ),
    ...matchesOf('phone', text, cutShort),
    ...matchesOf(
      'phone',
      text,
      shaped,
      (number, found) => NORTH_AMERICAN.test(number) && !OTHER_NUMBER.test(lead(found)),
    ),
  ];
}
