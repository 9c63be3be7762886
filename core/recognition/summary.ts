import { joined, msg, type Message } from '../language/message.ts';
import type { Secret, SecretKind } from './types.ts';

export const KIND_LABELS: Record<SecretKind, Message> = {
  email: msg('secret.email'),
  phone: msg('secret.phone'),
  card: msg('secret.card'),
  iban: msg('secret.iban'),
  ip: msg('secret.ip'),
  token: msg('secret.token'),
  'private-key': msg('secret.privateKey'),
  password: msg('secret.password'),
  name: msg('secret.name'),
  address: msg('secret.address'),
  pattern: msg('secret.pattern'),
};

/** What Copy text did. With no lines, the clipboard is as it was. */
export interface CopiedText {
  readonly lines: number;
  readonly foreignWords: number;
}

export const lineCount = (lines: number): Message => msg('recognition.lineCount', { lines });

export const foreignWordsNote = (words: number): Message => msg('recognition.foreignWords', { words });

/** What the user must know when not all of the text was copied. */
export function shortfallOf({ lines, foreignWords }: CopiedText): Message | undefined {
  if (foreignWords > 0)
    return joined([foreignWordsNote(foreignWords), msg('recognition.howToAddLanguage')], 'sentences');
  return lines === 0 ? msg('recognition.noText') : undefined;
}

/** How many boxes there are of each kind. */
export function countByKind(secrets: readonly Pick<Secret, 'kind'>[]): [label: Message, boxes: number][] {
  const counts = new Map<SecretKind, number>();
  for (const { kind } of secrets) counts.set(kind, (counts.get(kind) ?? 0) + 1);
  return [...counts].map(([kind, boxes]) => [KIND_LABELS[kind], boxes]);
}
