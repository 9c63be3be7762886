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

export const NO_TEXT = 'No text was found in the selection. The clipboard is as it was.';

export const lineCount = (lines: number): string => `${lines} ${lines === 1 ? 'line' : 'lines'} of text`;

/** How many boxes there are of each kind. */
export function countByKind(secrets: readonly Secret[]): [label: string, boxes: number][] {
  const counts = new Map<string, number>();
  for (const { kind } of secrets) counts.set(KIND_LABELS[kind], (counts.get(KIND_LABELS[kind]) ?? 0) + 1);
  return [...counts];
}
