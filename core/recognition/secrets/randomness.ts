// Tells generated strings from language. Misread characters hardly change the verdict.
import { count } from './match.ts';

const PIECES = /[A-Z]?[a-z]+|[A-Z]+(?![a-z])|\d+/g;
const UNSPEAKABLE =
  /^[^aeiouy]+$|[^aeiouy]{5}|q[^ul]|j[^aeiousq]|[bcfghjkmpqvwz]x|[cfgjkpqvwx]z|v[bfhjkpqwx]|[fgkpqvwxz]j/i;

/** The share of letters and digits that lie in pieces which could be words. */
function wordShare(text: string): number {
  const words = (text.match(PIECES) ?? []).filter(
    (piece) => /^\D{3}/.test(piece) && !UNSPEAKABLE.test(piece),
  );
  return words.join('').length / Math.max(1, count(text, /[a-z\d]/gi));
}

/** Turns between letters and digits, and from small letters to capitals. */
const turns = (text: string): number => count(text, /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g);

export function looksRandom(text: string): boolean {
  const length = count(text, /[a-z\d]/gi);
  if (length < 16 || count(text, /[a-z]/gi) < 4) return false;
  const [rate, share] = [turns(text) / length, wordShare(text)];
  const longest = Math.max(...text.split(/[-_.,:/]/).map((part) => part.length));
  if (longest < 10) return rate >= 0.35 && share < 0.4;
  if (rate >= 0.25) return share < 0.72;
  return length >= 20 && rate >= 0.12 && share < 0.5 && count(text, /\d/g) < 0.7 * length;
}

/** Could be a piece of a generated string, cut off by a line's end or by a stray space. */
export function looksLikeFragment(word: string): boolean {
  const text = word.replace(/["'.,;)]+$/, '');
  if (/^[\d.,:/-]+(?:T[\d:.]+Z?|[a-z]{1,3})?$/i.test(text) || /=[^=]/.test(text)) return false;
  return turns(text) >= Math.max(1, text.length / 6) && wordShare(text) < 0.75;
}

/** A word, or words joined as in a name, as opposed to a password. */
export const isPlainWord = (word: string): boolean =>
  /^\W?\p{Lu}?\p{Ll}+(?:'\p{Ll}+)?[.,;:!?)"']*$|^\p{Lu}{1,8}\W?$/u.test(word) &&
  !(word.length > 5 && UNSPEAKABLE.test(word));

const SHORT_WORDS =
  /^(?:a|i|a[mnst]|b[ey]|do|go|he|i[fnst]|m[ey]|no|o[fknr]|so|to|u[ps]|we|all|an[dy]|are|but|can|for|ha[ds]|new|no[tw]|o(?:ne|ur|ut)|see|the|use|was|you)\W*$/i;

/** What is left over on one line when a word is broken anywhere: no word, date or setting in its own right. */
export function isScrap(text: string): boolean {
  if (
    !/^[\w+/.:-]*[a-z\d][\w+/.:-]*=*\W{0,2}$/i.test(text) ||
    /^\d+[-:/.]\d+[-:/]\d+(?:T|$)|^[-dl][rwx-]{9}/.test(text)
  )
    return false;
  return text.length <= 3 ? !SHORT_WORDS.test(text) : !isPlainWord(text);
}
