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

/** It ends sharply, at once or after one pixel that it covers in part. */
const hasClearPeak = (profile: Profile): boolean =>
  profile.peak > 0 && (profile.endsSharply(profile.peak) || profile.endsSharply(profile.peak + 1));

/** A shadow is darker than both its neighbours too. But it fades, and it is fainter above than below. */
function hasBorder(profiles: Profiles): boolean {
  if (profiles.filter((profile) => sharedBorder(profiles, profile, 3) > 0).length >= 3) return true;
  const peaked = profiles.filter(({ peak }) => peak > 0);
  const sharp = peaked.filter((profile) => profile.endsSharply(profile.peak));
  const strengths = profiles.map((profile) => contrast(profile.at(0), profile.at(profile.peak)));
  const isEven = strengths[0]! >= 0.6 * Math.max(...strengths);
  const [top, bottom] = profiles as [Profile, Profile];
  if (peaked.length < 3) return sharp.some((profile) => profile !== bottom) || peaked.length === 0;
  if (isEven) return sharp.length > 0 || peaked.filter(hasClearPeak).length >= 3;
  return (
    sharp.length >= 3 &&
    (sharp.includes(top) || top.peak === 0) &&
    (bottom.peak === 0 || hasClearPeak(bottom))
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
  const thickest = Math.max(1, ...profiles.filter(hasClearPeak).map(({ peak }) => peak));
  const solid = profiles.map((profile) =>
    hasClearPeak(profile)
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

const profileOf = ([plane, side, first, last, outwards]: Side): Profile =>
  Profile.across(plane, side, first.at, last.at, outwards);

/** One side may be a border's outer edge while others are its inner edge. This moves it to the inner one too. */
function insideBorder(side: Side, own: Profile, profiles: Profiles): Side {
  const [plane, line, first, last, outwards] = side;
  if (
    !profiles.some(
      (other) => other !== own && contrast(other.at(1), own.at(0)) <= 1 && other.step(0) > SAME_COLOUR,
    )
  )
    return side;
  const { thinLayer } = Profile.across(plane, line, first.at, last.at, -outwards as 1 | -1);
  return [plane, { ...line, at: line.at - outwards * thinLayer }, first, last, outwards];
}

/** The frame with its border, and without its shadow. */
export function outerBounds({ rows, columns }: Planes, { top, bottom, left, right }: Frame): Rect {
  const found: Side[] = [
    [rows, top, left, right, -1],
    [rows, bottom, left, right, 1],
    [columns, left, top, bottom, -1],
    [columns, right, top, bottom, 1],
  ];
  const asFound = found.map(profileOf);
  const sides = found.map((side, index) => insideBorder(side, asFound[index]!, asFound));
  const profiles = sides.map((side, index) => (side === found[index] ? asFound[index]! : profileOf(side)));
  const widths = widthsOf(profiles).map((width, index) =>
    width > 0 && isGap(sides[index]!, width) ? 0 : width,
  );
  const ring = secondRing(profiles, widths);
  const [y = 0, endY = 0, x = 0, endX = 0] = sides.map(([, { at }, , , outwards], index) => {
    const moved = Math.abs(at - found[index]![1].at);
    return at + outwards * Math.max(moved, widths[index]! + ring);
  });
  return { x, y, width: endX - x, height: endY - y };
}
