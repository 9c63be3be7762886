import type { GuideSlides } from '../../core/ipc/guide-export.ts';
import type { Bitmap } from '../../core/pixels/bitmap.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { frame } from '../../core/recording/gif/blocks.ts';
import { GifCanvas } from '../../core/recording/gif/canvas.ts';
import { tableOf, wordsOf } from '../../core/recording/gif/colours.ts';
import { SlidePainter } from './slide-painter.ts';

/** In hundredths of a second: a look at the picture, and the reading of the caption. */
const DELAY = { look: 150, perSign: 5, shortest: 200, longest: 800, beforeRepeat: 150 };

/** A guide's steps as the frames of a GIF. Unlike `encodeGif` it needs each picture once: the first gives the shared colours. */
export class SlideShow {
  private readonly painter: SlidePainter;
  private gif: GifCanvas | undefined;

  constructor(private readonly guide: GuideSlides) {
    this.painter = new SlidePainter(guide);
  }

  /** The file's next parts. */
  encode(index: number, picture: Bitmap): Uint8Array[] {
    const slide = this.painter.paint(index, picture);
    const words = wordsOf(slide);
    const parts: Uint8Array[] = [];
    if (!this.gif) {
      const colours = tableOf(words);
      this.gif = new GifCanvas(slide, 0, colours);
      parts.push(this.gif.header());
    }
    const image = this.gif.update(words);
    return image ? [...parts, frame(image, this.delayOf(index))] : parts;
  }

  private delayOf(index: number): number {
    const { steps } = this.guide;
    const reading = DELAY.look + DELAY.perSign * steps[index]!.caption.length;
    return (
      clamp(reading, DELAY.shortest, DELAY.longest) + (index === steps.length - 1 ? DELAY.beforeRepeat : 0)
    );
  }
}
