import { clamp, type Rect } from '../pixels/geometry.ts';
import { THICKEST_BORDER, type Frame } from './frames.ts';
import type { Line } from './lines.ts';
import { brightness, contrast, FAINTEST_EDGE, type Plane, type Planes } from './plane.ts';
import { CLEAR_BORDER, Profile } from './profile.ts';

/** A side's line, the two that it runs between, and 1 for the bottom or the right side. */
type Side = [plane: Plane, side: Line, first: Line, last: Line, outwards: 1 | -1];

/** Top, bottom, left and right. */
type Profiles = readonly Profile[];

const SAME_COLOUR = 3 * FAINTEST_EDGE;

/** A shadow is darker than both its neighbours too. But it fades, and it is fainter above than below. */
function hasBorder(profiles: Profiles): boolean {
  const peaked = profiles.filter(({ peak }) => peak > 0);
  const sharp = peaked.filter((profile) => profile.endsSharply(profile.peak));
  const strengths = profiles.map((profile) => contrast(profile.at(0), profile.at(profile.peak)));
  const isEven = strengths[0]! >= 0.6 * Math.max(...strengths);
  const [top] = profiles;
  if (peaked.length < 3) return sharp.some((profile) => profile !== profiles[1]) || peaked.length === 0;
  if (isEven)
    return sharp.length > 0 || peaked.filter((profile) => profile.endsSharply(profile.peak + 1)).length >= 3;
  return (
    sharp.length >= 3 &&
    (sharp.includes(top!) || top!.peak === 0) &&
    sharp.length >= peaked.length - (sharp.includes(profiles[1]!) ? 1 : 0)
  );
}

/** A border beside a dark picture or a deep shadow does not stand out, but other sides show the same one. */
function sharedBorder(profiles: Profiles, own: Profile, witnesses: number): number {
  const alike = profiles.filter(
    (other) =>
      other.thinLayer > 0 &&
      contrast(other.at(1), own.at(1)) < SAME_COLOUR &&
      contrast(own.at(1), own.at(other.thinLayer)) < FAINTEST_EDGE,
  );
  return alike.length >= witnesses ? Math.min(...alike.map(({ thinLayer }) => thinLayer)) : 0;
}

/** A layer of one colour all round, beyond which it is darker below than above. Gives its thickness, or 0. */
function borderOnShadow(profiles: Profiles): number {
  const [top, bottom] = profiles as [Profile, Profile];
  const isAllRound = (depth: number): boolean =>
    contrast(bottom.at(depth), top.at(1)) <= 1 &&
    profiles.every(
      (profile) => contrast(profile.at(depth), top.at(1)) < (profile === top ? 2 : 2 * FAINTEST_EDGE),
    );
  let thickness = 0;
  while (thickness <= THICKEST_BORDER && isAllRound(thickness + 1)) thickness++;
  const isOnShadow =
    brightness(top.at(thickness + 1)) - brightness(bottom.at(thickness + 1)) > SAME_COLOUR &&
    [1, 2].every((more) => bottom.step(thickness + more) > 0);
  return thickness <= THICKEST_BORDER && isOnShadow ? thickness : 0;
}

/** How many pixels outside each line belong to the element. */
function widthsOf(profiles: Profiles): number[] {
  const exact = borderOnShadow(profiles);
  if (exact > 0) return profiles.map(() => exact);
  if (!hasBorder(profiles)) return profiles.map((profile) => profile.coveredFrom(0));
  const witnesses = profiles.some((profile) => profile.peak > 0 && profile.endsSharply(profile.peak)) ? 1 : 3;
  const isClear = (profile: Profile): boolean =>
    profile.peak > 0 && (profile.endsSharply(profile.peak) || profile.endsSharply(profile.peak + 1));
  const thickest = Math.max(1, ...profiles.filter(isClear).map(({ peak }) => peak));
  const solid = profiles.map((profile) =>
    isClear(profile)
      ? profile.peak
      : Math.max(sharedBorder(profiles, profile, witnesses), Math.min(profile.peak, thickest)),
  );
  const widths = profiles.map((profile, side) => profile.coveredFrom(solid[side]!));
  // A hard shadow below looks like more border.
  return widths.with(
    1,
    clamp(Math.max(...widths.toSpliced(1, 1)), solid[1]!, profiles[1]!.coveredFrom(solid[1]!, true)),
  );
}

/** A focused field's border can have two colours. Gives how thick the outer one is. */
function secondRing(profiles: Profiles, widths: readonly number[]): number {
  const beyond = profiles.map((profile, side) => profile.from(widths[side]!));
  const ring = Math.min(...beyond.map((profile) => sharedBorder(beyond, profile, 4)));
  const isClear = beyond.every((profile) => profile.step(ring) > CLEAR_BORDER);
  return isClear && ring <= Math.min(...widths) ? ring : 0;
}

/** The paper between two close buttons is a thin layer too. But it fills their round corners, where a border would turn. */
function isGap([plane, side, first, last, outwards]: Side, width: number): boolean {
  const inside = outwards > 0 ? side.at - 1 : side.at;
  const layer = plane.colour((first.at + last.at) >> 1, inside + outwards * width);
  return [
    [first.at, inside],
    [last.at - 1, inside],
    [first.at - 1, inside + outwards * width],
    [last.at, inside + outwards * width],
  ].every(([along, across]) => contrast(plane.colour(along!, across!), layer) < FAINTEST_EDGE);
}

/** The frame with its border, and without its shadow. */
export function outerBounds({ rows, columns }: Planes, { top, bottom, left, right }: Frame): Rect {
  const sides: Side[] = [
    [rows, top, left, right, -1],
    [rows, bottom, left, right, 1],
    [columns, left, top, bottom, -1],
    [columns, right, top, bottom, 1],
  ];
  const profiles = sides.map(([plane, side, first, last, outwards]) =>
    Profile.across(plane, side, first.at, last.at, outwards),
  );
  const widths = widthsOf(profiles).map((width, side) =>
    width > 0 && isGap(sides[side]!, width) ? 0 : width,
  );
  const ring = secondRing(profiles, widths);
  const [up = 0, down = 0, before = 0, after = 0] = widths.map((width) => width + ring);
  const [x, y] = [left.at - before, top.at - up];
  return { x, y, width: right.at + after - x, height: bottom.at + down - y };
}
