// What the user has typed is learnt from the screen, so that no caption quotes it. It is kept in memory only.
import { centre, contains, containsRect, inflate, type Point, type Rect } from '../pixels/geometry.ts';
import type { Row } from '../recognition/types.ts';
import type { Quote } from './document.ts';
import type { View } from './target/view.ts';

/** In pixels at 100%. */
const HALF_LINE = 20;
const SLACK = 4;
/** A shorter text is part of too many others. */
const SHORTEST_PART = 4;

const wordsOf = (text: string): string[] => text.toLowerCase().match(/\p{Lo}|[\p{L}\p{N}]+/gu) ?? [];

/** One run of typing. */
export class Typing {
  /** Its field, or where that has no edges, all from its line down. */
  readonly area: Rect;
  private readonly isField: boolean;
  private before: ReadonlySet<string> = new Set();
  private typed: readonly string[] = [];

  constructor(at: Point | undefined, view: View) {
    const { bounds } = view;
    const field = at && view.elementsAt(at).find(({ width }) => width > view.px(2 * HALF_LINE));
    const y = Math.max(bounds.y, (at?.y ?? -Infinity) - view.px(HALF_LINE));
    this.area = field ?? { ...bounds, y, height: bounds.y + bounds.height - y };
    this.isField = !!field;
  }

  /** Both take what was read in `area`. */
  seeBefore(rows: readonly Row[]): void {
    this.before = new Set(rows.flat().flatMap(({ text }) => wordsOf(text)));
  }

  seeAfter(rows: readonly Row[]): void {
    this.typed = rows
      .flat()
      .flatMap(({ text }) => wordsOf(text))
      .filter((word) => !this.before.has(word));
  }

  /** By its words wherever it stands, as among suggestions, and by its place however it is read. */
  wrote({ text, box }: Quote, view: View): boolean {
    const { area, typed, before } = this;
    const words = wordsOf(text);
    if (words.every((word) => typed.includes(word))) return true;
    if (typed.join('').length >= SHORTEST_PART && words.join('').includes(typed.join(''))) return true;
    if (!this.isField || !contains(area, centre(box)) || words.every((word) => before.has(word)))
      return false;
    const slack = view.px(SLACK);
    return view
      .elementsAt(centre(box))
      .some(
        (field) => containsRect(inflate(field, slack), area) && containsRect(inflate(area, slack), field),
      );
  }
}
