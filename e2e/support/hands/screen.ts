import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { crop, toRgba, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect } from '../../../core/pixels/geometry.ts';
import { Connection } from '../../../native/x11/protocol/connection.ts';
import type { EventType } from '../../../native/x11/protocol/events.ts';
import { xTestFakeInput } from '../../../native/x11/protocol/extensions.ts';
import { getImage } from '../../../native/x11/protocol/graphics.ts';
import { MAIN_BUTTON } from '../../../native/x11/protocol/input.ts';
import { getSelectionOwner, setSelectionOwner } from '../../../native/x11/protocol/properties.ts';
import { atom } from '../../../native/x11/protocol/queries.ts';
import { readWords } from '../../../native/x11/protocol/replies.ts';
import { NONE, query, u32 } from '../../../native/x11/protocol/wire.ts';
import type { Desktop } from '../desktops/desktop.ts';

/** Key codes of the X server's stock layout. */
const KEYS = { Escape: 9, Enter: 36, Ctrl: 37, A: 38, S: 39, C: 54, F9: 75, Print: 107 };
export type Key = keyof typeof KEYS;

const ROUNDING = 3;
const POLL_MS = 2;

// Only tests make these two requests. Each reply is a list of pairs.
const column = (index: number) => (reply: Buffer) => readWords(reply).filter((_, at) => at % 2 === index);
const xResQueryClients = () => query('XResQueryClients', ['X-Resource', 1], [], column(0));
/** Gives how many the client has of each kind. */
const xResQueryClientResources = (client: number) =>
  query('XResQueryClientResources', ['X-Resource', 2], [u32(client)], column(1));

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
    this.clipboard = atom(this.x, 'CLIPBOARD');
  }

  press(...chord: Key[]): void {
    for (const key of chord) this.fake('keyPress', KEYS[key]);
    for (const key of chord.toReversed()) this.fake('keyRelease', KEYS[key]);
  }

  holdKey(key: Key): void {
    this.fake('keyPress', KEYS[key]);
  }

  releaseKey(key: Key): void {
    this.fake('keyRelease', KEYS[key]);
  }

  moveTo(point: Point): void {
    this.fake('motion', 0, point);
  }

  holdAt(point: Point): void {
    this.moveTo(point);
    this.fake('buttonPress', MAIN_BUTTON);
  }

  release(): void {
    this.fake('buttonRelease', MAIN_BUTTON);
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
      Math.abs(seen[at + 2 - channel]! - data[at + channel]! * brightness) <= ROUNDING;
    return Array.from(
      { length: area.width * area.height },
      (_, pixel) => near(pixel * 4, 0) && near(pixel * 4, 1) && near(pixel * 4, 2),
    );
  }

  picture(area: Rect): Bitmap {
    return { width: area.width, height: area.height, layout: 'bgrx', data: new Uint8Array(this.look(area)) };
  }

  /** As 0xRRGGBB. */
  colourAt(point: Point): number {
    return this.look({ ...point, width: 1, height: 1 }).readUInt32LE() & 0xffffff;
  }

  shows(areas: readonly Rect[], brightness: number): boolean {
    return areas.every((area) => this.matches(area, brightness).every(Boolean));
  }

  emptyClipboard(): void {
    this.x.tell(setSelectionOwner(this.clipboard, NONE));
  }

  hasClipboard(): boolean {
    return this.x.ask(getSelectionOwner(this.clipboard)) !== null;
  }

  /** Windows, pixmaps, shared segments and all else that the server holds for its clients. */
  countResources(): number {
    return this.x
      .ask(xResQueryClients())
      .flatMap((client) => this.x.ask(xResQueryClientResources(client)))
      .reduce((sum, count) => sum + count, 0);
  }

  private look(area: Rect): Buffer {
    return this.x.ask(getImage(this.x.root, area));
  }

  private fake(type: EventType, detail: number, at?: Point): void {
    this.x.tell(xTestFakeInput(this.x.root, type, detail, at));
  }
}
