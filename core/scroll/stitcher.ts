import { AXES, NOISE, type Axis } from '../motion/frame.ts';
import { FramePair } from '../motion/pair.ts';
import type { Bitmap } from '../pixels/bitmap.ts';
import type { Rect } from '../pixels/geometry.ts';
import type { Clues, Match } from './match.ts';
import type { JoinedPage } from './page.ts';
import { Track } from './track.ts';

/** A gibibyte: 200,000 rows of a page 1,300 pixels wide. */
export const MAX_SCROLL_PIXELS = 2 ** 28;

export interface StitchOptions {
  readonly noise?: number;
  /** The part of each frame that the result is made of. The rest only helps to place the frames. */
  readonly selection?: Rect;
}

export interface AddOptions extends Clues {
  /** The way that the page was scrolled, if that is known. */
  readonly along?: Axis;
  /** Leaves out a frame that cannot be placed, for a caller that can take another. */
  readonly onlyIfCertain?: boolean;
  /** For a caller that knows better than the pixels. */
  readonly as?: Match;
}

/** Joins frames of one size, taken while a page scrolls to and fro along one axis, into one picture of the page. */
export class ScrollStitcher {
  /** One for each axis, until the page has moved along one. */
  private tracks: Track[];
  private frameCount = 1;
  private readonly selection: Rect;

  constructor(
    readonly first: Bitmap,
    { noise = NOISE.exact, selection }: StitchOptions = {},
  ) {
    this.tracks = AXES.map((each) => new Track(each, first, noise));
    this.selection = selection ?? { x: 0, y: 0, width: first.width, height: first.height };
  }

  get track(): Track {
    return this.tracks[0]!;
  }

  /** The only one, once the page has moved. */
  trackAlong(axis: Axis): Track {
    return this.tracks.find((track) => track.axis === axis) ?? this.track;
  }

  /** Whether one more frame could take the result, or the frames that are kept for it, past the limit. */
  get isFull(): boolean {
    const { grid, extent, bytes } = this.track;
    const { width, height } = grid.bounds;
    return (extent.travel + 2 * height) * width > MAX_SCROLL_PIXELS || bytes > 4 * MAX_SCROLL_PIXELS;
  }

  /** A frame that cannot be placed is put whole after the rest, and the join is noted. */
  add(bitmap: Bitmap, { onlyIfCertain = false, as, along, ...clues }: AddOptions = {}): Match {
    this.checkFits(bitmap);
    const tries = this.tracks.map((track) => {
      const shot = track.shotOf(bitmap);
      const pair = new FramePair(track.latest.frame, shot.frame);
      return {
        track,
        shot,
        pair,
        match: along && along !== track.axis ? null : (as ?? track.match(pair, clues)),
      };
    });
    // The user may scroll along the other axis, while the wheel is still tried in vain along this one.
    if (!as && !clues.restless?.size && !tries.some(({ match }) => match?.kind === 'moved'))
      for (const other of tries.filter(({ match, pair }) => !match && pair.scope)) {
        const match = other.track.match(other.pair);
        if (match.kind === 'moved') other.match = match;
      }
    const best = tries.find(({ match }) => match?.kind === 'moved') ?? tries.find(({ match }) => match)!;
    const match = best.match!;
    if (match.kind === 'uncertain' && onlyIfCertain) return match;
    const kept = match.kind === 'moved' || (along && match.kind === 'uncertain') ? [best] : tries;
    for (const { track, shot, pair } of kept)
      track.add(shot, pair, match, this.frameCount, [...(clues.restless ?? [])]);
    this.tracks = kept.map(({ track }) => track);
    this.frameCount++;
    return match;
  }

  page(options?: { rough: boolean }): JoinedPage {
    return this.track.page(this.selection, options);
  }

  private checkFits({ width, height }: Bitmap): void {
    const { first } = this;
    if (width !== first.width || height !== first.height)
      throw new Error(
        `It is ${width}x${height}, and the frames before it are ${first.width}x${first.height}.`,
      );
    if (this.isFull)
      throw new Error(`The joined picture would pass the limit of ${MAX_SCROLL_PIXELS} pixels.`);
  }
}
