// IP addresses: whole, misread by a sign, cut short, or spread over four fields.
import { count, lead, matchesOf, type Match } from './match.ts';
import { asDigits, DIGIT_FOR } from './numbers.ts';

const THREE_PARTS = /(?<![\w.])\d{1,6}\.\d{1,6}\.\d{1,6}(?!\w|\.\d)/g;
const IN_FIELDS = /(?<![\w.,:/-])\d{1,3}(?:(?:[ \t]?\.[ \t]?|[ \t])\d{1,3}){3}(?![\w%:/]|[.,]\d)/g;
const CUT_SHORT =
  /(?<![\w.])(?:\d{1,3}\.\d{1,3}\.\d{1,3}\.{4}|(?:192\.168|172\.\d\d|10\.\d{1,3})\.(?:\d{1,3})?\.{2,})/g;
const WELL_KNOWN = /^(?:192\D+168|127\D+0\D+0|255\D+255|169\D+254|172\D+(?:1[6-9]|2\d|3[01]))\D/;
const LABEL = /(?:(?<![a-z])(?:ip(?:v4)?|dns|host|inet|proxy)|addr(?:ess)?|mask|gateway|server)\W*$/i;

/** As in 127.0.01. A version has the same form, so something must speak for an address. */
function hasLostDot(text: string, found: RegExpExecArray): boolean {
  const parts = text.split('.');
  const isTwo = (part: string): boolean =>
    [1, 2, 3].some((at) =>
      [part.slice(0, at), part.slice(at)].every(
        (half) => /^(?:0|[1-9]\d*)$/.test(half) && Number(half) <= 255,
      ),
    );
  const fits = parts.some(
    (part, i) => isTwo(part) && parts.every((other, j) => j === i || Number(other) <= 255),
  );
  const hasPort = /^:\d{2,5}\b/.test(found.input.slice(found.index + text.length));
  return (
    fits &&
    (/^(?:127\.?0|10\.0\.0\d|255\.?255)/.test(text) ||
      hasPort ||
      lead(found).endsWith('://') ||
      /(?:\bip|inet|addr(?:ess)?)\W*$/i.test(lead(found)))
  );
}

function isInFields(text: string, found: RegExpExecArray): boolean {
  if (!/\s/.test(text) || text.split(/\D+/).some((part) => Number(part) > 255)) return false;
  const looseDots = count(text, /\s\.|\.\s/g);
  const isDecimals = /^\d+\.\d+\s\d+\.\d+$/.test(text);
  return WELL_KNOWN.test(text) || (!isDecimals && (looseDots >= 2 || LABEL.test(lead(found))));
}

export function findIpAddresses(original: string): Match[] {
  const four = /(?<![\d]|\d\.)\d{1,3}(?:(?: ?[.,] ?)\d{1,3}){3}(?!\d|\.\d)/g;
  // The @ of user@10.0.0.1 is no misread zero.
  const text = asDigits(original.replace(/@(?=\d{1,3}(?:\.\d{1,3}){3})/g, '=')).replace(
    /(?<=\d\.)[OolI|](?=\.\d|\b)/g,
    (sign) => DIGIT_FOR.get(sign)!,
  );
  const dotLost = /(?<![\d.])(?:192[., ]?168|172\.(?:1[6-9]|2\d|3[01]))[., ]?\d{1,3}[., ]?\d{1,3}(?!\d)/g;
  const dotted = [
    ...matchesOf('ip', text, four, (address, found) => {
      const flaws =
        count(address, /,| +(?=[.,])|(?<=\.) /g) +
        address.split(/[.,]/).filter((part) => Number(part) > 255).length;
      const isAmount = /^\d+\.\d{3}\.\d{3}(?:,\d\d|\.\d{3})$/.test(address) && flaws > 0;
      return (
        flaws <= 1 &&
        !isAmount &&
        !address.includes(', ') &&
        !/(?:\bv|\b(?:version|ver|build|release|firmware)\W*|[a-z]\/|==)$/i.test(lead(found))
      );
    }),
    ...matchesOf('ip', text, dotLost, (address) => count(address, /\./g) >= 2),
    ...matchesOf('ip', text, THREE_PARTS, hasLostDot),
  ];
  return [
    ...dotted.map((match) => ({ ...match, isGuess: true })),
    ...matchesOf('ip', text, IN_FIELDS, isInFields),
    ...matchesOf('ip', text, CUT_SHORT),
    ...matchesOf(
      'ip',
      original,
      /(?<![\w:])(?:[\w¢€£]{1,5} ?)?(?::(?: ?:)? ?[\w¢€£]{1,8}){1,8}(?:::)?(?!\w)/g,
      isIpv6,
    ),
    ...matchesOf(
      'ip',
      original,
      /(?<!\w)[\da-fA-F][\w¢€£]{0,4}(?:::?[\w¢€£]{1,8}){1,8}(?:::)?(?!\w)/g,
      isIpv6,
    ),
  ];
}

function isIpv6(address: string): boolean {
  const groups = address.split(/[: ]+/).filter(Boolean);
  const isHex = (group: string): boolean => count(group, /[^\da-fOlg¢€£]/gi) <= (/\d/.test(group) ? 1 : 0);
  // Times and hardware addresses have no group longer than two.
  if (
    !groups.some((group) => group.length >= 3 && /\d/.test(group)) ||
    !isHex(groups[0]!) ||
    !isHex(groups.at(-1)!)
  )
    return false;
  if (groups.filter((group) => !isHex(group)).length > 1 || /^\w+: /.test(address)) return false;
  return (
    (/: ?:/.test(address) && groups.length >= 2) ||
    groups.length >= 6 ||
    /^(?:fe[8g][0Oo]|2[0O]{2}1):/.test(address)
  );
}
