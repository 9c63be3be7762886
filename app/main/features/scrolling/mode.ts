import { joined, msg, type Message } from '../../../../core/language/message.ts';
import { intersect } from '../../../../core/pixels/geometry.ts';
import { CANCELLED, done } from '../../../../core/result.ts';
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
  async takeFrom({ document: { crop: area }, origin }) {
    const window = windowUnder(await screens.otherProgramsWindows(), area);
    const scroller = (window && intersect(window.client, area)) ?? area;
    const scrolled = await captureScrolling({ hotkeys, screens }, area, scroller);
    if (!scrolled) return CANCELLED;
    const { stitcher, cutShortBy } = scrolled;
    const endedEarly = cutShortBy ? msg('scrollCapture.endedEarly', { reason: cutShortBy }) : null;
    const doubts = [endedEarly, doubtsAbout(stitcher)].filter((doubt) => doubt !== null);
    const detail = joined(doubts, 'lines');
    return done({
      snip: snipOfPicture(stitcher.picture(), origin),
      warning: doubts.length > 0 ? { tone: 'problem', title: msg('scrollCapture.check'), detail } : undefined,
    });
  },
});
