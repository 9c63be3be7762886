import { intersect } from '../../../../core/pixels/geometry.ts';
import { CANCELLED, done } from '../../../../core/result.ts';
import type { Needs } from '../../services/index.ts';
import { windowUnder } from '../../services/screen/frozen-desktop.ts';
import { snipOfPicture } from '../../services/snip/snip.ts';
import type { Mode } from '../../services/taking/mode.ts';
import { captureScrolling, type Scrolled } from './capture.ts';

const LISTED_ROWS = 8;

function doubtsAbout({ uncertainJoins, isFull }: Scrolled['stitcher']): string | null {
  if (uncertainJoins.length === 0) return isFull ? 'It reached the size limit before the page ended.' : null;
  const rows = uncertainJoins.slice(0, LISTED_ROWS).map(({ row }) => row);
  const more = uncertainJoins.length > LISTED_ROWS ? ' and further on' : '';
  return `The frames could not be joined for certain at row ${rows.join(', ')}${more}. Rows may be missing or repeated there.`;
}

export const scrollingMode = ({ hotkeys, screens }: Needs<'hotkeys' | 'screens'>): Mode => ({
  async takeFrom({ document: { crop: area }, origin }) {
    const window = windowUnder(await screens.otherProgramsWindows(), area);
    const scroller = (window && intersect(window.client, area)) ?? area;
    const scrolled = await captureScrolling({ hotkeys, screens }, area, scroller);
    if (!scrolled) return CANCELLED;
    const { stitcher, cutShortBy } = scrolled;
    const detail = [cutShortBy && `It ended early. ${cutShortBy}`, doubtsAbout(stitcher)]
      .filter(Boolean)
      .join('\n');
    return done({
      snip: snipOfPicture(stitcher.picture(), origin),
      warning: detail ? { tone: 'problem', title: 'Check this scrolling capture', detail } : undefined,
    });
  },
});
