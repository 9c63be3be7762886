import { LINE_HEIGHT } from '../../core/document/annotations.ts';
import { linesOf } from '../../core/document/lines.ts';
import { COLOURS, shownSize, TICK } from '../../core/guide/export/look.ts';
import { oneLine, stepRunsFromTheRight } from '../../core/guide/export/text.ts';
import type { GuideSlides } from '../../core/ipc/guide-export.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import type { Size } from '../../core/pixels/geometry.ts';
import { breaksWithin, textFont } from '../paint/wrapping.ts';
import { readPixels, TILE_CONTEXT, toImageData } from '../shared/image-data.ts';
import '../paint/wrapping.css';

/** The room for the pictures. */
const STAGE = { least: { width: 480, height: 200 }, most: { width: 1280, height: 720 }, overUsual: 1.4 };
const PADDING = 20;
const BADGE = 36;
const BESIDE_BADGE = PADDING + BADGE + 14;
const BAND_PADDING = 14;
const PROGRESS_HEIGHT = 4;
const FOOT = { height: 28, size: 13 };
/** A caption takes the first of these that it fits, and the last is cut off. */
const CAPTION_FITS = [
  { size: 22, lines: 2 },
  { size: 18, lines: 3 },
  { size: 15, lines: 5 },
];
/** More than the last of those holds. */
const LONGEST_TEXT = 2000;

interface SetText {
  readonly size: number;
  readonly lines: readonly string[];
}

function setText(whole: string, width: number, fits: typeof CAPTION_FITS): SetText {
  const text = oneLine(whole.slice(0, LONGEST_TEXT));
  const { size, lines: most } = fits[0]!;
  const lines = linesOf({ text, breaks: breaksWithin({ text, size }, width) }).map((line) => line.text);
  if (lines.length <= most) return { size, lines };
  if (fits.length > 1) return setText(text, width, fits.slice(1));
  return { size, lines: [...lines.slice(0, most - 1), `${[...lines[most - 1]!].slice(0, -2).join('')}…`] };
}

/** Room for the largest picture, unless that would leave the usual one lost in it. */
function stageFor({ steps }: GuideSlides): Size {
  function sideOf(side: keyof Size): number {
    const lengths = steps.map((step) => shownSize(step, STAGE.most)[side]).sort((a, b) => a - b);
    const usual = Math.max(lengths[lengths.length >> 1] ?? 0, STAGE.most[side] / 2);
    return Math.max(STAGE.least[side], Math.min(lengths.at(-1) ?? 0, Math.round(usual * STAGE.overUsual)));
  }
  return { width: sideOf('width'), height: sideOf('height') };
}

/** Frames of one size: a band with the number and the caption, the picture below it, and the title at the foot. */
export class SlidePainter {
  private readonly context: OffscreenCanvasRenderingContext2D;
  private readonly stage: Size;
  private readonly captions: readonly SetText[];
  private readonly title: SetText;
  private readonly bandHeight: number;

  constructor(private readonly guide: GuideSlides) {
    document.documentElement.lang = guide.language;
    this.stage = stageFor(guide);
    const width = this.stage.width + 2 * PADDING;
    this.captions = guide.steps.map(({ caption }) =>
      setText(caption, width - BESIDE_BADGE - PADDING, CAPTION_FITS),
    );
    this.title = setText(guide.title, this.stage.width, [{ size: FOOT.size, lines: 1 }]);
    const heights = this.captions.map(({ size, lines }) => Math.ceil(lines.length * size * LINE_HEIGHT));
    this.bandHeight = Math.max(BADGE, ...heights) + 2 * BAND_PADDING + PROGRESS_HEIGHT;
    const height =
      this.bandHeight +
      this.stage.height +
      2 * PADDING +
      (oneLine(guide.title) ? FOOT.height - PADDING / 2 : 0);
    this.context = new OffscreenCanvas(width, height).getContext('2d', TILE_CONTEXT)!;
    this.context.imageSmoothingQuality = 'high';
    this.context.textBaseline = 'middle';
  }

  paint(index: number, picture: Bitmap): Bitmap {
    const { width, height } = this.context.canvas;
    this.fill(COLOURS.sunken, 0, 0, width, height);
    this.paintBand(index);
    this.paintPicture(index, picture);
    const isFromTheRight = stepRunsFromTheRight(this.guide, { caption: '' });
    this.write(this.title, COLOURS.muted, {
      inset: PADDING,
      y: height - FOOT.height / 2 - 2,
      isFromTheRight,
    });
    return readPixels(this.context, { x: 0, y: 0, width, height }).bitmap;
  }

  private paintBand(index: number): void {
    const { context, guide } = this;
    const { width } = context.canvas;
    const step = guide.steps[index]!;
    const isFromTheRight = stepRunsFromTheRight(guide, step);
    const height = this.bandHeight - PROGRESS_HEIGHT;
    this.fill('#fff', 0, 0, width, height);
    this.fill(COLOURS.line, 0, height, width, PROGRESS_HEIGHT);
    this.fill(
      COLOURS.accent,
      0,
      height,
      Math.round((width * (index + 1)) / guide.steps.length),
      PROGRESS_HEIGHT,
    );

    const [x, y] = [isFromTheRight ? width - PADDING - BADGE / 2 : PADDING + BADGE / 2, height / 2];
    context.beginPath();
    context.arc(x, y, BADGE / 2, 0, 2 * Math.PI);
    context.fill();
    if (step.number === null) {
      Object.assign(context, { strokeStyle: '#fff', lineWidth: 3, lineCap: 'round', lineJoin: 'round' });
      context.stroke(new Path2D(`M${x} ${y}${TICK}`));
    } else {
      Object.assign(context, {
        fillStyle: '#fff',
        font: textFont(step.number < 100 ? 18 : 14),
        textAlign: 'center',
      });
      context.fillText(String(step.number), x, y + 1, BADGE - 6);
    }
    this.write(this.captions[index]!, COLOURS.text, { inset: BESIDE_BADGE, y: y + 1, isFromTheRight });
  }

  private paintPicture(index: number, picture: Bitmap): void {
    const { stage } = this;
    const { width, height } = shownSize(this.guide.steps[index]!, stage);
    const x = PADDING + Math.floor((stage.width - width) / 2);
    const y = this.bandHeight + PADDING + Math.floor((stage.height - height) / 2);
    this.fill(COLOURS.line, x - 1, y - 1, width + 2, height + 2);
    this.fill('#fff', x, y, width, height);
    const carrier = new OffscreenCanvas(picture.width, picture.height);
    carrier.getContext('2d', TILE_CONTEXT)!.putImageData(toImageData(picture), 0, 0);
    this.context.drawImage(carrier, x, y, width, height);
    // Frees its memory now.
    carrier.width = 0;
  }

  private fill(colour: string, x: number, y: number, width: number, height: number): void {
    this.context.fillStyle = colour;
    this.context.fillRect(x, y, width, height);
  }

  /** `y` is the middle of all the lines. */
  private write(
    { size, lines }: SetText,
    colour: string,
    { inset, y, isFromTheRight }: { inset: number; y: number; isFromTheRight: boolean },
  ): void {
    const { context } = this;
    const { width } = context.canvas;
    const direction = isFromTheRight ? 'rtl' : 'ltr';
    Object.assign(context, { fillStyle: colour, font: textFont(size), textAlign: 'start', direction });
    for (const [index, line] of lines.entries()) {
      const middle = y + (index - (lines.length - 1) / 2) * size * LINE_HEIGHT;
      context.fillText(
        line,
        isFromTheRight ? width - inset : inset,
        Math.round(middle),
        width - inset - PADDING,
      );
    }
  }
}
