import { bottom, inflate, intersect, union, type Rect } from '../pixels/geometry.ts';
import { difference, type OpaqueImage } from './image.ts';
import { clusters, patchAt } from './paper.ts';
import type { Strip } from './strips.ts';

const OTHER_PAPER = 6;

/** A badge beside a heading has a colour and a type of its own. At the heading's scale its letters would be specks. */
export function cutAtBadges(strip: Strip, image: OpaqueImage): Strip[] {
  const { box, glyphs } = strip;
  const cornerOf = ({ x, y }: Rect): number => image.pixels[y * image.width + x]!;
  const first = cornerOf(glyphs[0]!);
  if (box.height < 14 || glyphs.every((glyph) => difference(cornerOf(glyph), first) < OTHER_PAPER))
    return [strip];
  const limits = { x: 0, y: 0, width: image.width, height: image.height };
  const groups: { paper: number; glyphs: Rect[] }[] = [];
  for (const word of clusters(glyphs, box.height / 6)) {
    const { paper } = patchAt(image, intersect(inflate(union(word), 1), limits)!);
    const last = groups.at(-1);
    if (last && difference(last.paper, paper) < OTHER_PAPER) last.glyphs.push(...word);
    else groups.push({ paper, glyphs: word });
  }
  const parts: Rect[][] = [];
  let wasBadge = true;
  for (const group of groups) {
    const own = union(group.glyphs);
    const isRaised = bottom(box) - bottom(own) > 0.25 * box.height;
    const isBadge =
      own.width > 2 * own.height && own.height > 5 && own.height < (isRaised ? 0.56 : 0.48) * box.height;
    if (isBadge || wasBadge) parts.push([]);
    parts.at(-1)!.push(...group.glyphs);
    wasBadge = isBadge;
  }
  return parts.map((part) => ({ box: union(part), glyphs: part }));
}
