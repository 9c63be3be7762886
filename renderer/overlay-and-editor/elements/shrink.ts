import { outlineWithin } from '../../../core/document/outline.ts';
import { findContent } from '../../../core/elements/content.ts';
import { msg } from '../../../core/language/message.ts';
import { sameRect, translate } from '../../../core/pixels/geometry.ts';
import { paintArea } from '../../paint/painter.ts';
import { readyToPaint } from '../ready-to-paint.ts';
import { selectUnderPointer } from '../selection.ts';
import { commit, editing, notify } from '../store.ts';
import { hasAllPixels } from './lookup.ts';

/** It goes by what shows, so marks are content, and what they hide is not. */
export function shrinkToContent(): void {
  if (!hasAllPixels(editing())) return;
  if (!editing().steps.present.crop) selectUnderPointer();
  const { source, steps } = editing();
  const { crop, outline } = steps.present;
  if (!crop) return;
  const annotations = readyToPaint(source, steps.present);
  const found = findContent(crop, (top, height) =>
    paintArea(source, annotations, { ...crop, y: crop.y + top, height }),
  );
  const content = found && translate(found, crop.x, crop.y);
  if (!content || sameRect(content, crop)) return notify({ tone: 'done', text: msg('selection.noMargin') });
  commit({ ...steps.present, crop: content, outline: outline && outlineWithin(outline, crop, content) });
}
