import { bottom, intersect, right, type Rect } from '../../../core/pixels/geometry.ts';

/** A run of white space counts as one space. */
export const squeeze = (text: string): string => text.trim().replace(/\s+/g, ' ');

/** Characters to add, drop or change to get from one text to the other. Lines out of order count in full. */
export function editDistance(a: string, b: string): number {
  const row = Int32Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]!;
    row[0] = i;
    for (let j = 1; j <= b.length; j++) {
      const changed = diagonal + Number(a[i - 1] !== b[j - 1]);
      diagonal = row[j]!;
      row[j] = Math.min(changed, diagonal + 1, row[j - 1]! + 1);
    }
  }
  return row[b.length]!;
}

/** Every character lies wholly inside some box. */
export function isCovered(characters: readonly Rect[], boxes: readonly Rect[]): boolean {
  return characters.every((ink) =>
    boxes.some(
      (box) => box.x <= ink.x && box.y <= ink.y && right(box) >= right(ink) && bottom(box) >= bottom(ink),
    ),
  );
}

/** Boxes hide over a third of the word. */
export function isSpoiled(word: Rect, boxes: readonly Rect[]): boolean {
  const areaOf = (rect: Rect | null): number => (rect ? rect.width * rect.height : 0);
  return boxes.reduce((sum, box) => sum + areaOf(intersect(box, word)), 0) > areaOf(word) / 3;
}
