/** The kinds that can be switched on and off. The user's own patterns always apply. */
export const SECRET_KINDS = [
  'email',
  'phone',
  'card',
  'iban',
  'ip',
  'token',
  'password',
  'private-key',
  'name',
  'address',
] as const;

export type ChosenKind = (typeof SECRET_KINDS)[number];

/** Names and addresses are often just what a snip is meant to show. */
export const DEFAULT_KINDS: readonly ChosenKind[] = SECRET_KINDS.filter(
  (kind) => kind !== 'name' && kind !== 'address',
);
