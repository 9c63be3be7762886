import type { BadgeOrder } from '../../core/ipc/recording.ts';
import { keysOf } from '../../core/language/keys.ts';
import { t } from '../../core/language/translate.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { textFont } from '../paint/wrapping.ts';

const CAP = { height: 38, padding: 12, radius: 7, lip: 3, gap: 6 };
const PLATE = { padding: 8, radius: 14 };
const FONT_SIZE = 19;
const COLOURS = { plate: '#1c1c22', rim: '#ffffff40', cap: '#fafafc', lip: '#a9a9b8', label: '#1c1c22' };

/** Key caps on a dark plate with a light rim, which shows on any screen. It shrinks to fit `room`. */
export function paintKeyBadge({ keys, count, scale, room }: BadgeOrder): Bitmap {
  const canvas = new OffscreenCanvas(1, 1);
  const context = canvas.getContext('2d', { willReadFrequently: true })!;
  context.font = textFont(FONT_SIZE);
  const labels = [...keysOf(keys.join('+')).map((key) => t(key)), ...(count > 1 ? [`×${count}`] : [])];
  const widths = labels.map((label) =>
    Math.max(CAP.height, Math.ceil(context.measureText(label).width) + 2 * CAP.padding),
  );
  const width = widths.reduce((sum, each) => sum + each + CAP.gap, 2 * PLATE.padding - CAP.gap);
  const height = CAP.height + 2 * PLATE.padding;
  const zoom = Math.min(scale, (0.9 * room.width) / width, room.height / 4 / height);
  canvas.width = Math.ceil(width * zoom);
  canvas.height = Math.ceil(height * zoom);
  context.scale(zoom, zoom);
  Object.assign(context, { font: textFont(FONT_SIZE), textAlign: 'center', textBaseline: 'middle' });

  function fill(colour: string, ...shape: Parameters<typeof context.roundRect>): void {
    context.fillStyle = colour;
    context.beginPath();
    context.roundRect(...shape);
    context.fill();
  }

  fill(COLOURS.plate, 0, 0, width, height, PLATE.radius);
  fill(COLOURS.rim, 0, 0, width, height, PLATE.radius);
  fill(COLOURS.plate, 1, 1, width - 2, height - 2, PLATE.radius - 1);
  let x = PLATE.padding;
  widths.forEach((capWidth, index) => {
    const isKey = index < keys.length;
    if (isKey) {
      fill(COLOURS.lip, x, PLATE.padding + CAP.lip, capWidth, CAP.height - CAP.lip, CAP.radius);
      fill(COLOURS.cap, x, PLATE.padding, capWidth, CAP.height - CAP.lip, CAP.radius);
    }
    context.fillStyle = isKey ? COLOURS.label : COLOURS.cap;
    context.fillText(labels[index]!, x + capWidth / 2, height / 2);
    x += capWidth + CAP.gap;
  });
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  return { width: canvas.width, height: canvas.height, layout: 'rgba', data: new Uint8Array(data.buffer) };
}
