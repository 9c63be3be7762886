import type { StripPair } from './cells.ts';

/** A landmark that pairs up in more ways than this says nothing about the offset. */
const MAX_PAIRINGS = 400;

/** The rows where a strip changes from the row above, by what it changes from and to. Blank runs have none. */
function landmarks(strip: Int32Array): Map<number, number[]> {
  const rows = new Map<number, number[]>();
  for (let y = 1; y < strip.length; y++) {
    if (strip[y] === strip[y - 1]) continue;
    const key = Math.imul(strip[y - 1]!, 0x85ebca6b) ^ strip[y]!;
    const known = rows.get(key);
    if (known) known.push(y);
    else rows.set(key, [y]);
  }
  return rows;
}

/**
 * How strongly the landmarks speak for each offset but zero. One that occurs once in both frames is a whole
 * vote, and a repeated one is shared out, so a single distinctive line outweighs a screen of identical rows.
 */
export function voteOnOffsets(pairs: readonly StripPair[]): Map<number, number> {
  const votes = new Map<number, number>();
  for (const [before, after] of pairs) {
    const later = landmarks(after);
    for (const [key, rowsBefore] of landmarks(before)) {
      const rowsAfter = later.get(key) ?? [];
      const pairings = rowsBefore.length * rowsAfter.length;
      if (pairings > MAX_PAIRINGS) continue;
      for (const from of rowsBefore) {
        for (const to of rowsAfter) votes.set(from - to, (votes.get(from - to) ?? 0) + 1 / pairings);
      }
    }
  }
  votes.delete(0);
  return votes;
}
