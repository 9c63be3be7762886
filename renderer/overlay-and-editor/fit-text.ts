import { textBox, type Writing } from '../../core/document/annotations.ts';
import { runsFromTheRight } from '../../core/document/lines.ts';
import { intersect, keepInside, right, type Rect } from '../../core/pixels/geometry.ts';
import { fontSize, plateMargin } from '../paint/shapes/text.ts';
import { isWrapped, wrapped } from '../paint/wrapping.ts';

/** In letter heights. With less room than this, text moves away from the edge instead of wrapping at it. */
const SHORTEST_LINE = 10;

function inset(area: Rect, size: number): Rect {
  const { across, down } = plateMargin(size);
  const [x, y] = [Math.min(across, area.width >> 3), Math.min(down, area.height >> 3)];
  return { x: area.x + x, y: area.y + y, width: area.width - 2 * x, height: area.height - 2 * y };
}

/**
 * `writing`, laid out from where `begun` stood so that all of it is inside the crop. It wraps at the edge, then moves
 * up, then takes the crop's whole width, and only then gets smaller. Outside the crop, the picture holds it.
 */
export function fitText<W extends Writing>(writing: W, begun: Writing, crop: Rect, limits: Rect): W {
  const area = intersect(textBox(begun), crop) ? crop : limits;
  const fromTheRight = runsFromTheRight(writing.text);
  const start = begun.at.x + (fromTheRight && begun.text !== '' ? begun.span : 0);

  let room = inset(area, writing.size);
  const free = fromTheRight ? start - room.x : right(room) - start;
  const wanted = isWrapped(begun) ? begun.span : Math.max(Math.floor(free), SHORTEST_LINE * writing.size);
  let result = wrapped(writing, Math.min(wanted, room.width));
  for (let size = writing.size; textBox(result).height > room.height;) {
    room = inset(area, size);
    result = wrapped({ ...writing, size }, room.width);
    // The height goes with the square of the size.
    const smaller = fontSize(Math.min(size - 1, size * Math.sqrt(room.height / textBox(result).height)));
    if (smaller >= size) break;
    size = smaller;
  }
  const box = { ...textBox(result), x: fromTheRight ? start - result.span : start, y: begun.at.y };
  const { x, y } = keepInside(box, room);
  return { ...result, at: { x, y } };
}
