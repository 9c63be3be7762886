import type { Secret, SecretKind } from './types.ts';

const KIND_LABELS: Record<SecretKind, string> = {
  email: 'E-mail address',
  phone: 'Phone number',
  card: 'Card number',
  iban: 'IBAN',
  ip: 'IP address',
  token: 'Key or token',
  'private-key': 'Private key',
  password: 'Password',
  pattern: 'Your pattern',
};

/** What Copy text did. With no lines, the clipboard is as it was. */
export interface CopiedText {
  readonly lines: number;
  readonly foreignWords: number;
}

const NO_TEXT = 'No text was found in the selection. The clipboard is as it was.';
const HOW_TO_ADD = 'Add the language under Text and secrets in the settings.';

export const lineCount = (lines: number): string => `${lines} ${lines === 1 ? 'line' : 'lines'} of text`;

export const foreignWordsNote = (words: number): string =>
  `Left out ${words} ${words === 1 ? 'word' : 'words'} in a script that no chosen language covers.`;

/** What the user must know when not all of the text was copied. */
export function shortfallOf({ lines, foreignWords }: CopiedText): string | undefined {
  if (foreignWords > 0) return `${foreignWordsNote(foreignWords)} ${HOW_TO_ADD}`;
  return lines === 0 ? NO_TEXT : undefined;
}

/** How many boxes there are of each kind. */
export function countByKind(secrets: readonly Secret[]): [label: string, boxes: number][] {
  const counts = new Map<string, number>();
  for (const { kind } of secrets) counts.set(KIND_LABELS[kind], (counts.get(KIND_LABELS[kind]) ?? 0) + 1);
  return [...counts];
}
