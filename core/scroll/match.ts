import { changedBand, changedStrips, type Band, type Cells, type StripPair } from './cells.ts';
import { voteOnOffsets } from './votes.ts';

/** How one frame follows another. */
export type Match =
  | { readonly kind: 'still' }
  /** Row `seam` of the new frame is row `seam + offset` of the old one, and both are sound there. */
  | { readonly kind: 'moved'; readonly offset: number; readonly seam: number; readonly band: Band }
  | { readonly kind: 'uncertain'; readonly band: Band };

const CANDIDATES = 24;
const MIN_VOTES = 2;
/** About a line of text. */
const BLOCK_ROWS = 16;
/** A caret, a floating button or an animation may spoil this share of the blocks that show anything. */
const MAX_SPOILED_SHARE = 0.5;
/** How many times the votes of its rival an offset needs, when both fit. */
const DECISIVE_LEAD = 3;
/** Up to this share of a frame may change without that counting as scrolling. */
const MAX_STILL_SHARE = 0.25;

interface Fit {
  readonly offset: number;
  readonly votes: number;
  readonly spoiledShare: number;
  readonly seam: number;
}

function fitAt(pairs: readonly StripPair[], band: Band, offset: number, votes: number): Fit {
  const first = band.top + Math.max(0, -offset);
  const end = band.bottom - Math.max(0, offset);
  const [telling, spoiled] = [new Set<number>(), new Set<number>()];
  let [run, longestRun] = [0, 0];
  let seam = (first + end) >> 1;
  for (let y = first; y < end; y++) {
    const from = y + offset;
    let [tells, spoils, differs] = [false, false, false];
    for (const [before, after] of pairs) {
      const same = before[from] === after[y];
      differs ||= !same;
      if (y === first) continue;
      const oldMark = before[from] !== before[from - 1];
      const newMark = after[y] !== after[y - 1];
      // A mark that stayed where it was belongs to something that floats over the page.
      const floats = (oldMark && before[from] === after[from]) || (newMark && before[y] === after[y]);
      if (same) tells ||= oldMark || newMark;
      else spoils ||= (oldMark || newMark) && !floats;
    }
    if (tells || spoils) telling.add(Math.floor(y / BLOCK_ROWS));
    if (spoils) spoiled.add(Math.floor(y / BLOCK_ROWS));
    run = differs ? 0 : run + 1;
    if (run > longestRun) [longestRun, seam] = [run, y - (run >> 1)];
  }
  return { offset, votes, seam, spoiledShare: telling.size === 0 ? 1 : spoiled.size / telling.size };
}

/** The offsets at which the frames agree, the likeliest first. */
function fits(pairs: readonly StripPair[], band: Band): Fit[] {
  return [...voteOnOffsets(pairs)]
    .sort((a, b) => b[1] - a[1])
    .slice(0, CANDIDATES)
    .map(([offset, votes]) => fitAt(pairs, band, offset, votes))
    .filter(({ spoiledShare }) => spoiledShare <= MAX_SPOILED_SHARE);
}

function beats(best: Fit, rival: Fit): boolean {
  return best.votes >= DECISIVE_LEAD * rival.votes || (best.spoiledShare === 0 && rival.spoiledShare > 0);
}

function thumbMoved({ edge: before }: Cells, { edge: after }: Cells): boolean {
  if (!before || !after || before.every((hash, y) => hash === after[y])) return false;
  return [...voteOnOffsets([[before, after]]).values()].some((votes) => votes >= 1);
}

/** A change that is confined both ways, such as a caret, a clock or a spinner. */
function isLocal(pairs: readonly StripPair[], { height, strips }: Cells): boolean {
  let rows = 0;
  for (let y = 0; y < height; y++) rows += Number(pairs.some(([a, b]) => a[y] !== b[y]));
  return rows <= MAX_STILL_SHARE * height && pairs.length <= Math.max(2, MAX_STILL_SHARE * strips.length);
}

export function matchFrames(before: Cells, after: Cells): Match {
  const pairs = changedStrips(before, after);
  const band = changedBand(pairs, after.height);
  const [best, ...rivals] = fits(pairs, band);
  if (best && best.votes >= MIN_VOTES && rivals.every((rival) => beats(best, rival))) {
    return { kind: 'moved', offset: best.offset, seam: best.seam, band };
  }
  // Blank or exactly repeating content looks the same after scrolling; only the scroll bar gives it away.
  if (isLocal(pairs, after) && !thumbMoved(before, after)) return { kind: 'still' };
  return { kind: 'uncertain', band };
}
