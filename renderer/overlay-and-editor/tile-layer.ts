import { compose, placedBounds, type Bitmap, type PlacedBitmap } from '../../core/pixels/bitmap.ts';
import type { Annotation } from '../../core/document/document.ts';
import { bottom, clamp, containsRect, intersect, right, type Rect } from '../../core/pixels/geometry.ts';
import { looksAlike, paintTile, snapDown, tilesIn, type KeptMarks } from '../paint/painter.ts';
import { drawPixels, TILE_CONTEXT, TILE_SIZE, toImageData } from '../shared/image-data.ts';
import type { Canvas2D, Tile } from '../paint/shape.ts';
import { shapeOf } from '../paint/shapes/index.ts';
import { toCssPoint, type View } from './view.ts';

/** How long one frame may spend on tiles of a zoomed-out picture. The rest follow in later frames. */
const FRAME_BUDGET_MS = 24;

export interface Scene {
  /** Null for plain marks on a clear layer. */
  readonly source: readonly PlacedBitmap[] | null;
  readonly arrivedTo: number;
  readonly annotations: readonly Annotation[];
  readonly limits: Rect;
  readonly view: View;
  /** The source shows underneath already, so that tiles with nothing on them need no canvas. */
  readonly backed: boolean;
  /** Until the drag ends, speed counts for more than the last bit of antialiasing. */
  readonly dragging: boolean;
}

/** A canvas of one tile's size. Zoomed out, it holds `shrink` by `shrink` tiles, each that much smaller. */
interface Sheet {
  readonly rect: Rect;
  readonly shrink: number;
  readonly context: CanvasRenderingContext2D;
  readonly painted: Map<string, Tile>;
}

const keyOf = ({ x, y }: Rect): string => `${x},${y}`;

function isStale({ painted }: Sheet, tile: Tile, { dragging }: Scene): boolean {
  const before = painted.get(keyOf(tile.rect));
  return !before || !looksAlike(before, tile, dragging);
}

function wholePixels(area: Rect): Rect {
  const [x, y] = [Math.floor(area.x), Math.floor(area.y)];
  return { x, y, width: Math.ceil(right(area)) - x, height: Math.ceil(bottom(area)) - y };
}

/** Every tile is painted here on its way to a canvas: new memory would cost more than the painting. */
const scratch = new Uint8Array(4 * TILE_SIZE ** 2);

/** A tile at the edge overhangs the picture, and must be clear there. */
function paintWithin(source: readonly PlacedBitmap[], limits: Rect, tile: Tile, kept?: KeptMarks): Bitmap {
  const bitmap = paintTile(source, tile, scratch, kept);
  if (containsRect(limits, tile.rect)) return bitmap;
  const part = intersect(limits, tile.rect)!;
  return compose([{ origin: part, bitmap: compose([{ origin: tile.rect, bitmap }], part) }], tile.rect);
}

/** Straight on the sheet, which spares reading the pixels back. */
function drawMarks({ context, rect, shrink }: Sheet, limits: Rect, tile: Tile): void {
  const { x, y, width, height } = intersect(limits, tile.rect)!;
  context.save();
  context.scale(1 / shrink, 1 / shrink);
  context.translate(-rect.x, -rect.y);
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.clearRect(x, y, width, height);
  for (const mark of tile.annotations)
    shapeOf(mark).paint(context as unknown as Canvas2D, mark, tile, () => null);
  context.restore();
}

/** A tile with nothing on it comes straight from the source. False for any other. */
function putBare(
  context: Sheet['context'],
  source: readonly PlacedBitmap[],
  limits: Rect,
  tile: Tile,
): boolean {
  const { rect, annotations, dimmed } = tile;
  const piece = source.length === 1 ? source[0]! : undefined;
  if (piece?.bitmap.layout !== 'rgba' || dimmed || annotations.length > 0) return false;
  if (!containsRect(limits, rect) || !containsRect(placedBounds(piece), rect)) return false;
  const [x, y] = [rect.x - piece.origin.x, rect.y - piece.origin.y];
  context.putImageData(toImageData(piece.bitmap), -x, -y, x, y, rect.width, rect.height);
  return true;
}

function paintOn(sheet: Sheet, { source, limits }: Scene, tile: Tile, kept?: KeptMarks): void {
  const { context, rect, shrink, painted } = sheet;
  painted.set(keyOf(tile.rect), tile);
  if (!source) return drawMarks(sheet, limits, tile);
  if (shrink === 1 && putBare(context, source, limits, tile)) return;
  const bitmap = paintWithin(source, limits, tile, kept);
  if (shrink === 1) return context.putImageData(toImageData(bitmap), 0, 0);
  const side = TILE_SIZE / shrink;
  const place = {
    x: (tile.rect.x - rect.x) / shrink,
    y: (tile.rect.y - rect.y) / shrink,
    width: side,
    height: side,
  };
  context.clearRect(place.x, place.y, side, side);
  context.imageSmoothingQuality = 'medium';
  drawPixels(context, bitmap, place);
}

/** A sheet of several tiles would go on showing those that have become empty. */
function wipe({ context, painted }: Sheet): void {
  context.clearRect(0, 0, TILE_SIZE, TILE_SIZE);
  painted.clear();
}

/** Keeps canvases for the tiles in sight, and paints only those that changed. */
export class TileLayer {
  private readonly sheets = new Map<string, Sheet>();
  private readonly kept: KeptMarks = new Map();
  private readonly window: Window;
  private placedFor: View | undefined;
  private frame = 0;

  constructor(private readonly holder: HTMLElement) {
    this.window = holder.ownerDocument.defaultView!;
  }

  show(scene: Scene): void {
    this.window.cancelAnimationFrame(this.frame);
    const { source, arrivedTo, annotations, view, limits, backed } = scene;
    const sparse = backed || !source;
    const perDevicePixel = view.scale / this.window.devicePixelRatio;
    const shrink = backed ? 1 : clamp(2 ** Math.floor(Math.log2(perDevicePixel)), 1, TILE_SIZE);
    const area = intersect(wholePixels(view.area), limits);
    const work = (area ? tilesIn(annotations, area) : [])
      .filter((tile) => tile.rect.y < arrivedTo)
      .filter((tile) => !sparse || tile.dimmed || tile.annotations.length > 0)
      .map((tile) => ({ tile, sheet: this.sheetFor(tile, shrink, view) }));
    if (view !== this.placedFor) for (const sheet of this.sheets.values()) this.place(sheet, view);
    this.placedFor = view;
    this.holder.style.imageRendering = backed || perDevicePixel < 1.001 ? 'pixelated' : 'auto';

    if (!scene.dragging) this.kept.clear();
    const deadline = performance.now() + (shrink === 1 || sparse ? Infinity : FRAME_BUDGET_MS);
    if (sparse && shrink > 1) for (const sheet of this.sheets.values()) wipe(sheet);
    const stale = work.filter(({ tile, sheet }) => isStale(sheet, tile, scene));
    const done = stale.every(({ tile, sheet }, index) => {
      if (index > 0 && performance.now() > deadline) return false;
      paintOn(sheet, scene, tile, scene.dragging ? this.kept : undefined);
      return true;
    });
    // Chromium draws only a few frames for a hidden window, and would show those first.
    this.holder.style.visibility = arrivedTo === Infinity ? '' : 'hidden';
    this.holder.ariaBusy = String(!done);
    // The sheets of another zoom stay underneath until these are complete.
    if (done) this.keepOnly(new Set(work.map(({ sheet }) => sheet)));
    else this.frame = this.window.requestAnimationFrame(() => this.show(scene));
  }

  clear(): void {
    this.window.cancelAnimationFrame(this.frame);
    this.keepOnly(new Set());
  }

  private sheetFor(tile: Tile, shrink: number, view: View): Sheet {
    const side = TILE_SIZE * shrink;
    const rect = {
      x: snapDown(tile.rect.x, side),
      y: snapDown(tile.rect.y, side),
      width: side,
      height: side,
    };
    const key = `${shrink} ${keyOf(rect)}`;
    let sheet = this.sheets.get(key);
    if (!sheet) {
      const canvas = this.holder.appendChild(this.holder.ownerDocument.createElement('canvas'));
      canvas.width = canvas.height = TILE_SIZE;
      sheet = { rect, shrink, context: canvas.getContext('2d', TILE_CONTEXT)!, painted: new Map() };
      this.sheets.set(key, sheet);
      this.place(sheet, view);
    }
    return sheet;
  }

  /** Every edge lands on a device pixel, so that no seam shows between neighbours. */
  private place({ context, rect }: Sheet, view: View): void {
    const ratio = this.window.devicePixelRatio;
    const snap = (css: number): number => Math.round(css * ratio) / ratio;
    const [near, far] = [toCssPoint(view, rect), toCssPoint(view, { x: right(rect), y: bottom(rect) })];
    Object.assign(context.canvas.style, {
      left: `${snap(near.left)}px`,
      top: `${snap(near.top)}px`,
      width: `${snap(far.left) - snap(near.left)}px`,
      height: `${snap(far.top) - snap(near.top)}px`,
    });
  }

  private keepOnly(wanted: ReadonlySet<Sheet>): void {
    for (const [key, sheet] of this.sheets) {
      if (wanted.has(sheet)) continue;
      sheet.context.canvas.remove();
      // Frees the pixels now, rather than whenever the collector runs.
      sheet.context.canvas.width = 0;
      this.sheets.delete(key);
    }
  }
}
