// A label in a script that no chosen language covers may well say "password".
import { bottom, right, type Rect } from '../../pixels/geometry.ts';
import type { Phrase } from '../types.ts';
import { looksChosen } from './credentials.ts';
import { count } from './match.ts';
import { wholeWords, type Finding } from './passage.ts';

/** In heights of a tall letter. */
const [FARTHEST_BESIDE, FARTHEST_ABOVE] = [25, 4];

/** As password rules demand it, and no file, version or model number. */
const looksLikePassword = (word: string): boolean =>
  word.length >= 8 &&
  looksChosen(word) &&
  !/[/\\]|\.\w{2,4}$|^\W/.test(word) &&
  /\d/.test(word) &&
  /[a-z]/.test(word) &&
  (/[!#$%&*?@^+]./.test(word) ||
    /\d[!#$%&*]$/.test(word) ||
    (/[A-Z]/.test(word) && count(word, /[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[a-zA-Z])/g) >= 4));

export function findAfterUnread(phrases: readonly Phrase[], unread: readonly Rect[]): Finding[] {
  if (unread.length === 0) return [];
  return phrases.flatMap((phrase) =>
    phrase.words
      .filter(({ text, box }) => {
        const reach = (heights: number): number => heights * phrase.letterHeight;
        const isLabel = (label: Rect): boolean =>
          bottom(label) > box.y
            ? label.y < bottom(box) && label.x < box.x && box.x - right(label) < reach(FARTHEST_BESIDE)
            : box.y - bottom(label) < reach(FARTHEST_ABOVE) && Math.abs(label.x - box.x) < reach(3);
        return looksLikePassword(text) && unread.some(isLabel);
      })
      .map((word) => ({ ...wholeWords('password', phrase, word), isGuess: true })),
  );
}
