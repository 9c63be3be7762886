import { ExplainedError, messageOf } from '../../errors.ts';
import { msg } from '../../language/message.ts';

/** One of the user's own patterns. Case is ignored, since c and C or s and S are easily misread. */
export function compilePattern(source: string): RegExp {
  if (source.trim() === '') throw new ExplainedError(msg('secret.emptyPattern'));
  try {
    // Unicode mode refuses harmless escapes such as \-, so it is kept for the patterns that need it.
    return new RegExp(source, /\\[pP]\{|\\u\{/.test(source) ? 'dgiu' : 'dgi');
  } catch (cause) {
    const reason = messageOf(cause).split(': ').at(-1)!.toLowerCase();
    throw new ExplainedError(msg('secret.badPattern', { pattern: source, cause: reason }), { cause });
  }
}

/** The text as read, and with look-alikes settled each way. All have the same length. */
export function readingsOf(text: string): string[] {
  const asDigit = (sign: string): string => '0011158'['OoIl|SB'.indexOf(sign)]!;
  const asLetter = (sign: string): string => 'OISB'['0158'.indexOf(sign)]!;
  const inNumbers = text.replace(/[\dOoIl|SB]*\d[\dOoIl|SB]*/g, (run) => run.replace(/\D/g, asDigit));
  const inWords = text.replace(/(?<=[A-Z])[0158](?!\d)|(?<!\d)[0158](?=[A-Z])/g, asLetter);
  return [...new Set([text, inNumbers, inWords])];
}

/** The pattern for words as they were typed. Reading may add or lose a space. */
export const patternOfText = (text: string): string =>
  text
    .trim()
    .replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')
    .replace(/\s+/g, ' ?');
