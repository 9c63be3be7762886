import { msg } from '../language/message.ts';
import type { Rect } from '../pixels/geometry.ts';
import { readFields, textAt, type ByteSource } from '../pixels/raster/bytes.ts';
import { DAMAGED_PROFILE, framesOf, MAX_PROFILE_BYTES, type Extras } from '../pixels/raster/extras.ts';
import { badHeader, cutOff } from '../pixels/raster/picture-error.ts';
import type { PictureFacts } from '../pixels/raster/picture.ts';
import { boxesIn, descend, named, numbersOf, VERSION_BYTES, type Box } from './boxes.ts';
import { codedColours } from './coded-colours.ts';

export interface AvifHeader extends PictureFacts, Extras {
  readonly format: 'avif';
  readonly bpp: number;
  /** Its turn and its mirroring, as the EXIF value that does the same. */
  readonly orientation: number;
  /** The part of the coded picture that is meant to show. */
  readonly aperture?: Rect;
}

/** By quarter turns to the left: unmirrored, then with top and bottom swapped, then with left and right. */
const ORIENTATIONS = [
  [1, 4, 2],
  [8, 5, 7],
  [3, 2, 4],
  [6, 7, 5],
];
const MAX_BRAND_BYTES = 256;

/** Any of the brands that the file lists may say what it is. */
function brandsOf(source: ByteSource): string {
  if (textAt(source, 4, 4) !== 'ftyp') return '';
  const length = Math.min(readFields(source, 0, 4, 'picture.endsIn.header').getUint32(0), MAX_BRAND_BYTES);
  return textAt(source, 8, Math.max(0, length - 8));
}

export const isAvif = (source: ByteSource): boolean => /^(.{4})*avi[fs]/s.test(brandsOf(source));

/** The same boxes around HEVC, as phones write them. It does not open. */
export const isHeic = (source: ByteSource): boolean => /^(.{4})*he[iv][cxms]/s.test(brandsOf(source));

/** Those of the file's main picture, among `all`. */
function mainProperties(source: ByteSource, meta: Box[], all: Box[]): Box[] {
  const [main, links] = [named(meta, 'pitm'), named(descend(source, meta, 'iprp'), 'ipma')];
  if (!main || !links) throw badHeader(msg('avif.noMainPicture'));
  const idBytes = (version: number): number => (version === 0 ? 2 : 4);
  const ofMain = numbersOf(source, main);
  const wanted = ofMain(idBytes(ofMain(VERSION_BYTES) >>> 24));
  const next = numbersOf(source, links);
  const [version, indexBytes] = [next(1), next(3) & 1 ? 2 : 1];
  for (let left = next(4); left > 0; left--) {
    const id = next(idBytes(version));
    const indices = Array.from({ length: next(1) }, () => next(indexBytes) % 2 ** (8 * indexBytes - 1));
    if (id === wanted) return indices.flatMap((index) => all[index - 1] ?? []);
  }
  return [];
}

function coloursOf(source: ByteSource, properties: Box[]): Extras {
  const boxes = properties.filter(({ type }) => type === 'colr');
  const coded = boxes.find(({ at }) => textAt(source, at, 4) === 'nclx');
  const next = coded && numbersOf(source, { ...coded, at: coded.at + 4 });
  const numbered = next ? codedColours(next(2), next(2)) : {};
  const icc = boxes.find(({ at }) => ['prof', 'rICC'].includes(textAt(source, at, 4)));
  if (!icc || numbered.hdr) return numbered;
  const length = icc.end - icc.at - 4;
  return { profile: length > MAX_PROFILE_BYTES ? DAMAGED_PROFILE : source.read(icc.at + 4, length) };
}

/** An aperture that is not of whole pixels inside the picture is passed over, as the reference decoder does. */
function apertureOf(next: (bytes: number) => number, width: number, height: number): Rect | undefined {
  const [across = 0, down = 0, dx = 0, dy = 0] = Array.from({ length: 4 }, () => (next(4) | 0) / next(4));
  const rect = { x: (width - across) / 2 + dx, y: (height - down) / 2 + dy, width: across, height: down };
  const inside = across > 0 && down > 0 && rect.x + across <= width && rect.y + down <= height;
  return inside && Object.values(rect).every((value) => Number.isInteger(value) && value >= 0)
    ? rect
    : undefined;
}

export function readAvifHeader(source: ByteSource): AvifHeader {
  const top = boxesIn(source, 0, source.size);
  if (!named(top, 'meta')) throw cutOff(msg('avif.noDescription'));
  const meta = descend(source, top, 'meta');
  if (!named(top, 'mdat') && !named(meta, 'idat')) throw cutOff(msg('avif.noPixels'));
  const all = descend(source, meta, 'iprp', 'ipco');
  const properties = mainProperties(source, meta, all);
  const read = (type: string, skip = 0, among = properties): ((bytes: number) => number) | undefined => {
    const box = named(among, type);
    return box && numbersOf(source, { ...box, at: box.at + skip });
  };

  const extent = read('ispe', VERSION_BYTES);
  if (!extent) throw badHeader(msg('picture.noSize'));
  const [width, height] = [extent(4), extent(4)];
  const [turns, axis, clap] = [read('irot')?.(1) ?? 0, read('imir')?.(1), read('clap')];
  const opaque = !all.some(({ type, at }) => type === 'auxC' && textAt(source, at, 64).includes('alpha'));
  const depths = read('pixi', VERSION_BYTES);
  const [channels, bits] = depths ? [depths(1), depths(1)] : [3, 8];
  const samples = descend(source, top, 'moov', 'trak', 'mdia', 'minf', 'stbl');
  return {
    format: 'avif',
    width,
    height,
    opaque,
    bpp: (channels + (opaque ? 0 : 1)) * bits,
    orientation: ORIENTATIONS[turns & 3]![axis === undefined ? 0 : 1 + (axis & 1)]!,
    aperture: clap && apertureOf(clap, width, height),
    frames: framesOf('animation', read('stsz', VERSION_BYTES + 4, samples)?.(4) ?? 1),
    ...coloursOf(source, properties),
  };
}
