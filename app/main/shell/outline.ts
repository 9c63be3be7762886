import { BaseWindow, screen, type Rectangle, type Size } from 'electron';
import { bottom, inflate, intersect, right } from '../../../core/pixels/geometry.ts';
import { forbidShadow, setUnpaintedColour } from '../../../native/index.ts';
import { floatAboveAll } from './floating.ts';
import { nativeId } from './page.ts';

/** A system may have a smallest window size. On Windows the excess is cut off. Gives what shows of the window. */
function keepThin(strip: BaseWindow, { width, height }: Size): Rectangle {
  if (process.platform !== 'win32') return strip.getBounds();
  strip.setShape([{ x: 0, y: 0, width, height }]);
  return { ...strip.getBounds(), width, height };
}

/** A line around a part of the desktop and wholly outside it, made of windows that have no page. */
export class Outline {
  private readonly strips: BaseWindow[];
  private readonly prepared: Promise<unknown>;
  private colour = '';

  constructor(inside: Rectangle, thickness: number, title: string, firstColour: string) {
    const outer = inflate(inside, thickness);
    const sides = [
      { ...outer, height: thickness },
      { ...outer, y: bottom(inside), height: thickness },
      { ...inside, x: outer.x, width: thickness },
      { ...inside, x: right(inside), width: thickness },
    ];
    // A system may push a window that reaches off the screen back on, and so into the picture.
    const visible = screen
      .getAllDisplays()
      .flatMap(({ bounds }) => sides.flatMap((side) => intersect(side, bounds) ?? []));
    const look = {
      frame: false,
      thickFrame: false,
      hasShadow: false,
      roundedCorners: false,
      alwaysOnTop: true,
    };
    const manner = { show: false, focusable: false, resizable: false, skipTaskbar: true };
    this.strips = visible.map((bounds) => {
      const strip = new BaseWindow({ title, ...bounds, ...look, ...manner });
      strip.setBounds(bounds);
      strip.setIgnoreMouseEvents(true);
      floatAboveAll(strip);
      if (intersect(keepThin(strip, bounds), inside)) strip.destroy();
      return strip;
    });
    this.prepared = Promise.all(
      this.open()
        .map(nativeId)
        .flatMap((id) => [forbidShadow(id), setUnpaintedColour(id, firstColour)]),
    );
  }

  show(colour: string): void {
    if (colour === this.colour) return;
    this.colour = colour;
    void this.prepared.then(() => {
      for (const strip of this.open()) {
        strip.setBackgroundColor(colour);
        if (!strip.isVisible()) strip.showInactive();
      }
    });
  }

  close(): void {
    for (const strip of this.open()) strip.destroy();
  }

  private open(): BaseWindow[] {
    return this.strips.filter((strip) => !strip.isDestroyed());
  }
}
