// How long to stay, before a part of the page leaves the frame and before its end is believed.
import { bottom } from '../pixels/geometry.ts';
import { blanksIn, endingOf, type Blank } from './loading.ts';
import { SHADOW } from './scenery.ts';
import type { Track } from './track.ts';

/** From when it came into sight. A block that stays as it is for so long is what the page has there. */
const BLANK_MS = { grey: 1300, coloured: 1000, gap: 1000 };
/** At its end. A feed may give no sign that more is coming, so every page that has moved gets two seconds, and time to draw. */
const END_MS = { unmoved: 500, plain: 2100, hinted: 3600, dots: 6300 };

export class Patience {
  /** Some picture never came, on a page where others did. */
  hasMissedPictures = false;
  /** The page has grown at its end before. */
  isFeed = false;
  private isLazy = false;
  /** When the rows up to `end` had come into sight. */
  private readonly arrivals: { end: number; time: number }[] = [];
  private readonly harmless = new Set<number | string>();
  private readonly placeholders = new Set<number>();
  private awaited: Blank[] = [];

  startOver(): void {
    this.arrivals.length = 0;
  }

  /** For each frame that is added. What the first one shows has been there for long. */
  note(track: Track, time: number): void {
    const end = track.extent.at + track.grid.bounds.height;
    if (end > (this.arrivals.at(-1)?.end ?? 0))
      this.arrivals.push({ end, time: this.arrivals.length > 0 ? time : -Infinity });
  }

  /** Whether a step of `distance` would take away a part that may still be loading. */
  shouldWait(track: Track, distance: number, now: number): boolean {
    const { pane, latest, views } = track;
    const { at } = track.extent;
    const blanks = blanksIn(latest, pane).filter(
      ({ rect }) => rect.y < pane.y + distance + 2 * SHADOW && rect.y > pane.y,
    );
    for (const gone of this.awaited.filter(
      ({ rect }) => !blanks.some((blank) => blank.rect.y === rect.y && blank.rect.x === rect.x),
    )) {
      this.isLazy = true;
      if (gone.look === 'grey') this.placeholders.add(gone.colour);
    }
    this.isLazy ||= Boolean(views.at(-1)!.step?.filled.length);
    const kindOf = ({ look, colour }: Blank): number | string => (look === 'grey' ? colour : 'other');
    const sinceOf = ({ rect }: Blank): number =>
      // It may start loading only when most of it shows.
      this.arrivals.find(({ end }) => end >= at + Math.min(bottom(rect), rect.y + pane.height / 2))?.time ??
      now;
    const suspects = blanks.filter(
      (blank) => sinceOf(blank) > -Infinity && (this.isLazy || !this.harmless.has(kindOf(blank))),
    );
    const isKnown = ({ colour, look }: Blank): boolean => look === 'grey' && this.placeholders.has(colour);
    this.awaited = suspects.filter(
      (blank) => now - sinceOf(blank) < (isKnown(blank) ? 3 : 1) * BLANK_MS[blank.look],
    );
    for (const blank of suspects.filter((each) => !this.awaited.includes(each))) {
      this.harmless.add(kindOf(blank));
      this.hasMissedPictures ||= isKnown(blank);
    }
    return this.awaited.length > 0;
  }

  /** How long a page that has stopped gets to go on. */
  atEnd(track: Track): number {
    const { scenery, latest, views } = track;
    if (!scenery) return END_MS.unmoved;
    const ending = endingOf(latest, scenery);
    if (ending === 'dots') return END_MS.dots;
    return ending === 'note' || this.isFeed || views.at(-1)!.restless.length > 0
      ? END_MS.hinted
      : END_MS.plain;
  }
}
