import { MAX_JOINS } from '../../../../core/document/canvas-schema.ts';
import { bareDocument, type SnipDocument } from '../../../../core/document/document.ts';
import { seamsOf, withOverlap } from '../../../../core/document/joins.ts';
import { largestRectWithin } from '../../../../core/document/outline.ts';
import { ExplainedError } from '../../../../core/errors.ts';
import { joined, msg, type Message } from '../../../../core/language/message.ts';
import { compose } from '../../../../core/pixels/bitmap.ts';
import { intersect } from '../../../../core/pixels/geometry.ts';
import { CANCELLED, done } from '../../../../core/result.ts';
import { carryOver } from '../../../../core/scroll/carry-over.ts';
import type { JoinedPage } from '../../../../core/scroll/page.ts';
import type { Needs } from '../../services/index.ts';
import { windowUnder } from '../../services/screen/frozen-desktop.ts';
import { newSnip } from '../../services/capture/snip.ts';
import type { Mode } from '../../services/taking/mode.ts';
import { captureScrolling } from './capture.ts';

/** Each uncertain join starts at its likeliest place. */
function documentOf(
  { size, axis, joins, pane }: JoinedPage,
  annotations: SnipDocument['annotations'],
): SnipDocument {
  const bare = { ...bareDocument({ x: 0, y: 0, ...size }), annotations };
  const marked = joins.slice(0, MAX_JOINS);
  if (marked.length === 0) return bare;
  const whole = { ...bare, joins: marked.map(({ at }) => ({ axis, at, reach: pane.height })) };
  return marked.reduce<SnipDocument>(
    (document, { at, overlap }) => ({ ...document, ...withOverlap(document, at, overlap) }),
    whole,
  );
}

export const scrollingMode = ({ hotkeys, screens }: Needs<'hotkeys' | 'screens'>): Mode => ({
  async takeFrom({ source, document: { crop, outline, annotations }, origin }) {
    // A page scrolls through all of its rectangle, so that must hold nothing which the outline left out.
    const area = outline ? largestRectWithin(outline, crop) : crop;
    if (!area) throw new ExplainedError(msg('problem.selectionOutside'));
    const window = windowUnder(await screens.otherProgramsWindows(), area);
    const readable = window && (outline ? intersect(window.client, area) : window.client);
    const scrolled = await captureScrolling({ hotkeys, screens }, area, readable ?? area, source);
    if (!scrolled) return CANCELLED;
    const { stitcher, watched, mayBeLoading, cutShortBy } = scrolled;
    const page = stitcher.page();
    const picture = page.picture();
    // The page may have moved on while the screen was frozen.
    const { track } = stitcher;
    const since =
      annotations.length > 0 ? -(track.offsetFrom(track.views[0]!, compose(source, watched)) ?? 0) : 0;
    const carried = carryOver(source, annotations, area, { page, picture, since });
    const document = documentOf(page, carried.annotations);
    const count = seamsOf(document).length;
    const doubts = [
      carried.isUnsure && msg('scrollCapture.boxUnsure'),
      cutShortBy && msg('scrollCapture.endedEarly', { reason: cutShortBy }),
      stitcher.isFull && msg('scrollCapture.full'),
      count > 0 && msg('scrollCapture.uncertain', { count }),
      mayBeLoading && msg('scrollCapture.loading'),
      page.isPartlyCovered && msg('scrollCapture.covered'),
    ].filter((doubt): doubt is Message => Boolean(doubt));
    const detail = joined(doubts, 'lines');
    return done({
      snip: newSnip([{ origin: { x: 0, y: 0 }, bitmap: picture }], document, { ...origin, onDesktop: false }),
      warning: doubts.length > 0 ? { tone: 'problem', title: msg('scrollCapture.check'), detail } : undefined,
    });
  },
});
