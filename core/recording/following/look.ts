import { isCorner, keep, sharpnessOf, spread, type MotionFrame } from '../../motion/frame.ts';
import { edgesIn, findPatch, shareAt, type Patch, type Sighting } from '../../motion/patch.ts';
import { PatchIndex } from '../../motion/patch-index.ts';
import { inflate, intersect, translate, type Point, type Rect } from '../../pixels/geometry.ts';

/** Enough to tell one text from another, and few enough for many to be looked for. */
const EDGES = 200;
/** Of its edges, the share that shows content to be where it was expected. The pointer may hide some. */
const THERE = 0.75;
/** And the share that shows it anywhere else. */
const FOUND = 0.85;
/** The share of its edges, from the top or the bottom, that is enough for a glimpse. */
const GLIMPSE = { part: 0.3, found: 0.9, corners: 12 };
/** Content that has a twin is told from it by this much of what lies around it. */
const SURROUNDINGS = [0, 32, 96, 200];

/** What a box's content looks like, to know it again in any frame. It holds only its own pixels. */
export class Look {
  readonly patch: Patch;
  private readonly rims: readonly Patch[];
  /** The box, in the patch's coordinates. */
  private readonly box: Rect;

  constructor(frame: MotionFrame, box: Rect, margin = 0) {
    const bounds = { x: 0, y: 0, width: frame.width, height: frame.height };
    const area = inflate(box, margin);
    // An edge is a step to the next pixel, which must come along.
    const { x, y, width, height } = intersect(
      { ...area, width: area.width + 1, height: area.height + 1 },
      bounds,
    ) ?? { ...bounds, width: 1, height: 1 };
    const luma = new Uint8Array(width * height);
    for (let row = 0; row < height; row++) {
      const start = (y + row) * frame.width + x;
      luma.set(frame.luma.subarray(start, start + width), row * width);
    }
    const edges = keep(
      new Int32Array(luma.length - width).map((_, i) => i),
      (i) => (i + 1) % width !== 0 && sharpnessOf({ width, height, luma }, i) >= frame.threshold,
    );
    this.patch = {
      frame: { ...frame, width, height, luma, edges },
      rect: translate(area, -x, -y),
      edges: spread(edges, EDGES),
    };
    const rim = Math.round(GLIMPSE.part * edges.length);
    this.rims = [edges.subarray(0, rim), edges.subarray(edges.length - rim)]
      .map((part) => ({
        ...this.patch,
        edges: spread(part, EDGES / 2),
      }))
      // A straight line fits all along any other.
      .filter((part) => keep(part.edges, (i) => isCorner(part.frame, i)).length >= GLIMPSE.corners);
    this.box = translate(box, -x, -y);
  }

  /** For a box that the user drew, and left its twins uncovered. Undefined where nothing tells it from them. */
  static distinct(frame: MotionFrame, box: Rect): Look | undefined {
    for (const margin of SURROUNDINGS) {
      const look = new Look(frame, box, margin);
      if (look.placesOf(findPatch(look.patch, frame, FOUND)).length === 1) return look;
    }
    return undefined;
  }

  /** From 0 to 1. Zero where too little of it would be in sight. */
  shareAt(frame: MotionFrame, place: Point): number {
    return shareAt(this.patch, frame, { x: place.x - this.box.x, y: place.y - this.box.y }) ?? 0;
  }

  isAt(frame: MotionFrame, place: Point): boolean {
    return this.shareAt(frame, place) >= THERE;
  }

  /** Its top or its bottom is there, as when a header hides the rest. */
  isGlimpsedAt(frame: MotionFrame, place: Point): boolean {
    const shift = { x: place.x - this.box.x, y: place.y - this.box.y };
    return this.rims.some((rim) => (shareAt(rim, frame, shift) ?? 0) >= GLIMPSE.found);
  }

  placesOf(sightings: readonly Sighting[]): Rect[] {
    const places: Rect[] = [];
    for (const { shift } of sightings) {
      const place = translate(this.box, shift.x, shift.y);
      if (!places.some((better) => areNear(better, place))) places.push(place);
    }
    return places;
  }
}

export interface Seen {
  readonly places: Rect[];
  readonly glimpses: Rect[];
  /** Nothing at all is where the box was found, as in a field before it is typed in. */
  readonly isEmptied?: boolean;
}

/** Finds many looks in one go. */
export class Looks {
  private readonly index = new PatchIndex();
  private readonly all: Look[] = [];

  add(look: Look): Look {
    this.all.push(look);
    this.index.add(look.patch);
    return look;
  }

  /** Where any shows whole, of those that reach into `rects`. */
  placesAmong(frame: MotionFrame, rects: readonly Rect[]): Rect[] {
    const edges = Int32Array.from(rects.flatMap((rect) => edgesIn(frame, rect)));
    return [...this.seenIn({ ...frame, edges }).values()].flatMap(({ places }) => places);
  }

  /** Where each shows, of those that hold edges which `frame` lists. */
  seenIn(frame: MotionFrame): Map<Look, Seen> {
    const found = this.index.find(frame, GLIMPSE.part);
    return new Map(
      this.all.map((look, number) => {
        const where = (isWhole: boolean): Rect[] =>
          look.placesOf(found[number]!.filter(({ share }) => share >= FOUND === isWhole));
        return [
          look,
          { places: where(true), glimpses: where(false).filter((place) => look.isGlimpsedAt(frame, place)) },
        ];
      }),
    );
  }
}

/** Content also fits, less well, a pixel or two from its place. */
export const areNear = (a: Point, b: Point): boolean => Math.abs(a.x - b.x) <= 2 && Math.abs(a.y - b.y) <= 2;
