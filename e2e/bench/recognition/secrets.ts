// Secrets are made up when a run begins, so that no file holds anything like a real key.
import type { SecretKind } from '../../../core/recognition/types.ts';
import { BASE62, DIGITS, HEX, LOWER, UPPER, type Random } from '../../../build/random.ts';
import type { Wording } from './wording.ts';

/** A secret, and the text that stands right before and after it. */
export interface Planted {
  readonly kind: SecretKind;
  readonly before: string;
  readonly secret: string;
  readonly after: string;
}

type Maker = (random: Random, wording: Wording) => Planted;

const inFours = (text: string, separator: string): string => text.match(/.{1,4}/g)!.join(separator);

function plant(kind: SecretKind, setting: string, secret: string): Planted {
  const [before = '', after = ''] = setting.split('§');
  return { kind, before, secret, after };
}

export function cardNumber(random: Random): string {
  const start = random.pick(['4', '51', '55', '37', '6011']);
  const body = start + random.text(DIGITS, (start === '37' ? 14 : 15) - start.length);
  const sum = [...body]
    .reverse()
    .reduce((all, digit, i) => all + (i % 2 ? Number(digit) : Number('0246813579'[Number(digit)])), 0);
  return body + String((10 - (sum % 10)) % 10);
}

export function iban(random: Random): string {
  const [country, letters, digits] = random.pick([
    ['DE', 0, 18],
    ['GB', 4, 14],
    ['FR', 0, 23],
    ['NL', 4, 10],
    ['ES', 0, 20],
    ['CH', 0, 17],
  ] as const);
  const account = random.text(UPPER, letters) + random.text(DIGITS, digits);
  const number = BigInt([...`${account}${country}00`].map((sign) => parseInt(sign, 36)).join(''));
  return country + String(98n - (number % 97n)).padStart(2, '0') + account;
}

function token(random: Random): string {
  const part = (value: object): string => Buffer.from(JSON.stringify(value)).toString('base64url');
  return random.pick([
    () => `ghp_${random.text(BASE62, 36)}`,
    () => `AKIA${random.text(`${UPPER}234567`, 16)}`,
    () => `sk_live_${random.text(BASE62, 24)}`,
    () => `xoxb-${random.text(DIGITS, 11)}-${random.text(DIGITS, 12)}-${random.text(BASE62, 24)}`,
    () => `AIza${random.text(`${BASE62}-_`, 35)}`,
    () => `glpat-${random.text(BASE62, 20)}`,
    () => random.text(HEX, 32),
    () => random.text(`${BASE62}/+`, 40),
    () =>
      `${part({ alg: 'HS256' })}.${part({ sub: random.text(DIGITS, 8) })}.${random.text(`${BASE62}-_`, 43)}`,
  ])();
}

function password(random: Random, { names }: Wording): string {
  return random.pick([
    () => random.text(BASE62, random.between(8, 16)),
    () => random.pick(names) + random.text(DIGITS, 2) + random.pick('!*$'),
    () => `${random.pick(names)}-${random.pick(names)}`.toLowerCase(),
    () => random.text(LOWER + DIGITS, 10),
  ])();
}

const MAKERS: readonly Maker[] = [
  (random, { names, domains, settings }) => {
    const user = random.pick(names) + random.pick(['.', '_', '']) + random.pick([...names, '42']);
    return plant('email', random.pick(settings.email), `${user.toLowerCase()}@${random.pick(domains)}`);
  },
  (random, { phones, settings }) => {
    const number = random.pick(phones).replace(/#/g, () => random.pick('23456789'));
    return plant('phone', random.pick(settings.phone), number);
  },
  (random, { settings }) =>
    plant('card', random.pick(settings.card), inFours(cardNumber(random), random.pick([' ', ' ', '-', '']))),
  (random, { settings }) =>
    plant('iban', random.pick(settings.iban), inFours(iban(random), random.pick([' ', ' ', '']))),
  (random, { settings }) => {
    const groups = (count: number): string =>
      Array.from({ length: count }, () => random.text(HEX, random.between(2, 4))).join(':');
    const four = Array.from({ length: 4 }, () => random.between(1, 254)).join('.');
    const address = random.pick([four, four, four, `2001:db8:${groups(6)}`, `fe80::${groups(4)}`]);
    return plant('ip', random.pick(settings.ip), address);
  },
  (random, { settings }) => plant('token', random.pick(settings.token), token(random)),
  (random, { settings }) => plant('token', random.pick(settings.token), token(random)),
  (random, wording) => plant('password', random.pick(wording.settings.password), password(random, wording)),
  (random, wording) => plant('password', random.pick(wording.settings.url), password(random, wording)),
];

export const anySecret: Maker = (random, wording) => random.pick(MAKERS)(random, wording);

export function privateKey(random: Random): Planted {
  const lines = [64, 64, 64, random.between(2, 10) * 4].map((length) => random.text(`${BASE62}+/`, length));
  const fence = (word: string): string => `-----${word} PRIVATE KEY-----`;
  return plant('private-key', '§', [fence('BEGIN'), ...lines, fence('END')].join('\n'));
}
