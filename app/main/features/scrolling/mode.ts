import { largestRectWithin } from '../../../../core/document/outline.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import { joined, msg, type Message } from '../../../../core/language/message.ts';
import { intersect } from '../../../../core/pixels/geometry.ts';
import { CANCELLED, done } from '../../../../core/result.ts';
import { carryOver } from '../../../../core/scroll/carry-over.ts';
import type { Needs } from '../../services/index.ts';
import { windowUnder } from '../../services/screen/frozen-desktop.ts';
import { snipOfPicture } from '../../services/capture/snip.ts';
import type { Mode } from '../../services/taking/mode.ts';
import { captureScrolling, type Scrolled } from './capture.ts';

const LISTED_ROWS = 8;

function doubtsAbout({ uncertainJoins, isFull }: Scrolled['stitcher']): Message | null {
  if (uncertainJoins.length === 0) return isFull ? msg('scrollCapture.full') : null;
  const rows = uncertainJoins.slice(0, LISTED_ROWS).map(({ row }) => row);
  const listed = { rows: joined(rows, 'and'), count: rows.length };
  return uncertainJoins.length > LISTED_ROWS
    ? msg('scrollCapture.uncertainFurther', listed)
    : msg('scrollCapture.uncertain', listed);
}

export const scrollingMode = ({ hotkeys, screens }: Needs<'hotkeys' | 'screens'>): Mode => ({
  async takeFrom({ source, document: { crop, outline, annotations }, origin }) {
    // A page scrolls through all of its rectangle, so that must hold nothing which the outline left out.
    const area = outline ? largestRectWithin(outline, crop) : crop;
    if (!area) throw new ExplainedError(msg('problem.selectionOutside'));
    const window = windowUnder(await screens.otherProgramsWindows(), area);
    const scroller = (window && intersect(window.client, area)) ?? area;
    const scrolled = await captureScrolling({ hotkeys, screens }, area, scroller);
    if (!scrolled) return CANCELLED;
    const { stitcher, cutShortBy } = scrolled;
    const endedEarly = cutShortBy ? msg('scrollCapture.endedEarly', { reason: cutShortBy }) : null;
    const page = stitcher.picture();
    const carried = carryOver(source, annotations, area, stitcher, page);
    const unsure = carried.isUnsure ? msg('scrollCapture.boxUnsure') : null;
    const doubts = [unsure, endedEarly, doubtsAbout(stitcher)].filter((doubt) => doubt !== null);
    const detail = joined(doubts, 'lines');
    return done({
      snip: snipOfPicture(page, origin, carried.annotations),
      warning: doubts.length > 0 ? { tone: 'problem', title: msg('scrollCapture.check'), detail } : undefined,
    });
  },
});
