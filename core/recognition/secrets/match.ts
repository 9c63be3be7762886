import type { SecretKind } from '../types.ts';

/** Characters `from` to just before `to` of a text. In such a text a tab stands for a wide gap. */
export interface Match {
  readonly kind: SecretKind;
  readonly from: number;
  readonly to: number;
  /** It only looks like a secret, and a heading may say that it is none. */
  readonly isGuess?: boolean;
}

export type Detector = (text: string) => Match[];

/** The matches of `pattern` that `accept` lets through. With the `d` flag, a group named `secret` narrows them. */
export function matchesOf(
  kind: SecretKind | ((found: RegExpExecArray) => SecretKind),
  text: string,
  pattern: RegExp,
  accept: (secret: string, found: RegExpExecArray) => boolean = () => true,
): Match[] {
  return [...text.matchAll(pattern)].flatMap((found) => {
    const [from, to] = found.indices?.groups?.secret ?? [found.index, found.index + found[0].length];
    if (to <= from || !accept(text.slice(from, to), found)) return [];
    return { kind: typeof kind === 'string' ? kind : kind(found), from, to };
  });
}

export const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export const overlap = (a: Match, b: Match): boolean => a.from < b.to && b.from < a.to;

/** The few words before a match. */
export const lead = ({ input, index }: RegExpExecArray): string =>
  input.slice(Math.max(0, index - 28), index);
