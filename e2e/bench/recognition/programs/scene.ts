import { BASE62, DIGITS, HEX, LOWER, UPPER, type Random } from '../../../../build/random.ts';
import type { Desktop } from '../../../support/desktops/desktop.ts';
import type { Bitmap } from '../../../../core/pixels/bitmap.ts';
import { cardNumber, iban } from '../secrets.ts';

export interface Look {
  readonly scale: number;
  readonly isDark: boolean;
}

/**
 * A real program that shows `lines`. Secrets are marked «so», and nothing moves when one is left out, so that two
 * pictures of the program differ in exactly the secrets' ink.
 */
export interface Scene {
  readonly name: string;
  lines(made: Made): string[];
  /** The program's own words that are in the picture too. */
  readonly labels?: string;
  show(lines: readonly string[], look: Look, desktop: Desktop): Promise<Bitmap>;
}

export type Made = ReturnType<typeof maker>;

/** Each call gives a new one. */
export function maker(random: Random) {
  const name = (): string => random.pick(['ann', 'li', 'jorge', 'priya', 'olaf', 'mei', 'tunde', 'ilse']);
  return {
    email: () =>
      `«${name()}${random.pick('._')}${name()}@${random.pick(['example.org', 'mail.example.com', 'corp.example'])}»`,
    ip: () => `«${random.pick(['192.168.1', '10.0.40', '203.0.113', '172.17.0'])}.${random.between(2, 254)}»`,
    phone: () =>
      `«${random.pick(['+1 212-555-01##', '(415) 555-01##', '+44 20 7946 0###']).replace(/#/g, () => random.pick(DIGITS))}»`,
    digits: (length: number) => `«${random.text(DIGITS, length)}»`,
    card: () => `«${cardNumber(random).replace(/(.{4})(?=.)/g, '$1 ')}»`,
    password: () => `«${name()}${random.text(BASE62, 5)}${random.pick('!#*')}${random.text(DIGITS, 2)}»`,
    key: (start = '', length = 28, end = '') => `«${start}${random.text(BASE62, length)}${end}»`,
    shortKey: () => `«${random.text(LOWER + LOWER + DIGITS, 16)}»`,
    upperKey: (start: string) => `«${start}${random.text(UPPER + DIGITS, 16)}»`,
    hexKey: (length: number) => `«${random.text(HEX, length)}»`,
    iban: () => `«${iban(random).replace(/(.{4})(?=.)/g, '$1 ')}»`,
    setUpKey: () =>
      `«${random.text(`${UPPER}234567`, 32).replace(/(.{4})(?=.)/g, random.pick(['$1', '$1 ']))}»`,
    recoveryCode: () => `«${random.text(HEX, 5)}-${random.text(HEX, 5)}»`,
    productKey: () =>
      `«${Array.from({ length: 5 }, () => random.text('BCDFGHJKMPQRTVWXY2346789', 5)).join('-')}»`,
    hash: (length: number) => random.text(HEX, length),
    uuid: () => [8, 4, 4, 4, 12].map((length) => random.text(HEX, length)).join('-'),
  };
}
