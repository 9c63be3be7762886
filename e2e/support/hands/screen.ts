import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crop, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import { Connection } from '../../../native/x11/protocol/connection.ts';
import {
  counted,
  NONE,
  padding,
  rectangle,
  REPLY_HEADER,
  u16,
  u32,
  u8,
} from '../../../native/x11/protocol/wire.ts';
import type { Desktop } from '../desktops/desktop.ts';

/** Key codes of the X server's stock layout. */
const KEYS = { Escape: 9, Enter: 36, Ctrl: 37, A: 38, S: 39, C: 54, F9: 75, Print: 107 };
export type Key = keyof typeof KEYS;

const EVENTS = { keyDown: 2, keyUp: 3, buttonDown: 4, buttonUp: 5, motion: 6 };
const Z_PIXMAP = 2;
const ROUNDING = 3;
const POLL_MS = 2;

/** The moment at which `condition` was first seen to hold. NaN if it did not within `patienceMs`. */
export async function momentOf(
  condition: () => boolean,
  patienceMs: number,
  pollMs = POLL_MS,
): Promise<number> {
  const deadline = performance.now() + patienceMs;
  while (!condition()) {
    if (performance.now() > deadline) return NaN;
    await sleep(pollMs);
  }
  return performance.now();
}

export async function until(what: string, condition: () => boolean, pollMs?: number): Promise<number> {
  const moment = await momentOf(condition, 20_000, pollMs);
  if (Number.isNaN(moment)) throw new Error(`Waited in vain for ${what}.`);
  return moment;
}

function toPpm(picture: Bitmap): Buffer {
  const { width, height, data } = toRgba(picture);
  const pixels = Buffer.allocUnsafe(width * height * 3);
  for (let from = 0, to = 0; from < data.length; from += 4) {
    pixels[to++] = data[from]!;
    pixels[to++] = data[from + 1]!;
    pixels[to++] = data[from + 2]!;
  }
  return Buffer.concat([Buffer.from(`P6 ${width} ${height} 255\n`), pixels]);
}

/** A user's hands and eyes on an X server of depth 24, with no process to start for either. */
export class Screen {
  readonly x: Connection;
  private readonly clipboard: number;
  private wallpaper: Bitmap | undefined;

  constructor(private readonly desktop: Desktop) {
    this.x = new Connection(desktop.env.DISPLAY);
    this.clipboard = this.x
      .ask({ name: 'InternAtom', opcode: 16, fields: [counted('CLIPBOARD')] })
      .readUInt32LE(8);
  }

  press(...chord: Key[]): void {
    for (const key of chord) this.fake(EVENTS.keyDown, KEYS[key]);
    for (const key of chord.toReversed()) this.fake(EVENTS.keyUp, KEYS[key]);
  }

  moveTo(point: Point): void {
    this.fake(EVENTS.motion, 0, point);
  }

  holdAt(point: Point): void {
    this.moveTo(point);
    this.fake(EVENTS.buttonDown, 1);
  }

  release(): void {
    this.fake(EVENTS.buttonUp, 1);
  }

  /** Goes round ImageMagick, which would take a second for each 4K picture. */
  async setWallpaper(picture: Bitmap): Promise<void> {
    const path = join(this.desktop.home, '.run/wallpaper.ppm');
    writeFileSync(path, toPpm(picture));
    await this.desktop.run('feh', ['--no-fehbg', '--no-xinerama', '--bg-tile', path]);
    this.wallpaper = picture;
  }

  /** For each pixel of `area`, whether the screen shows the wallpaper there at this brightness. */
  matches(area: Rect, brightness: number): boolean[] {
    const seen = this.look(area);
    const { data } = toRgba(crop(this.wallpaper!, area));
    // The server's bytes run blue, green, red.
    const near = (at: number, channel: number): boolean =>
      Math.abs(seen[REPLY_HEADER + at + 2 - channel]! - data[at + channel]! * brightness) <= ROUNDING;
    return Array.from(
      { length: area.width * area.height },
      (_, pixel) => near(pixel * 4, 0) && near(pixel * 4, 1) && near(pixel * 4, 2),
    );
  }

  /** As 0xRRGGBB. */
  colourAt(point: Point): number {
    return this.look({ ...point, width: 1, height: 1 }).readUInt32LE(REPLY_HEADER) & 0xffffff;
  }

  shows(areas: readonly Rect[], brightness: number): boolean {
    return areas.every((area) => this.matches(area, brightness).every(Boolean));
  }

  emptyClipboard(): void {
    this.x.tell({ name: 'SetSelectionOwner', opcode: 22, fields: [NONE, this.clipboard, 0].map(u32) });
  }

  hasClipboard(): boolean {
    const fields = [u32(this.clipboard)];
    return this.x.ask({ name: 'GetSelectionOwner', opcode: 23, fields }).readUInt32LE(8) !== NONE;
  }

  /** Windows, pixmaps, shared segments and all else that the server holds for its clients. */
  countResources(): number {
    const opcode = this.x.extension('X-Resource')!;
    const pairs = (reply: Buffer, offset: number): number[] =>
      Array.from({ length: reply.readUInt32LE(8) }, (_, index) =>
        reply.readUInt32LE(REPLY_HEADER + index * 8 + offset),
      );
    return pairs(this.x.ask({ name: 'QueryClients', opcode, detail: 1 }), 0)
      .flatMap((id) => pairs(this.x.ask({ name: 'QueryResources', opcode, detail: 2, fields: [u32(id)] }), 4))
      .reduce((sum, count) => sum + count, 0);
  }

  private look(area: Rect): Buffer {
    const fields = [u32(this.x.root), rectangle(area), u32(0xffffffff)];
    return this.x.ask({ name: 'GetImage', opcode: 73, detail: Z_PIXMAP, fields });
  }

  private fake(type: number, detail: number, { x, y }: Point = { x: 0, y: 0 }): void {
    const event = [
      u8(type),
      u8(detail),
      padding(6),
      u32(this.x.root),
      padding(8),
      u16(x),
      u16(y),
      padding(8),
    ];
    this.x.tell({ name: 'XTestFakeInput', opcode: this.x.extension('XTEST')!, detail: 2, fields: event });
  }
}
