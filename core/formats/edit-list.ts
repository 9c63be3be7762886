// An editor may trim an MP4 by its edit list alone, and leave the frames in the file. Our demuxer heeds only the start.
import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';
import { textAt, type ByteSource } from '../pixels/raster/bytes.ts';
import { descend, eachBox, named, numbersOf, VERSION_BYTES, type Box } from './boxes.ts';

/** In seconds. Two edits that lie closer leave nothing out. */
const SLACK = 0.01;

/** Reads a box's numbers, and gives how many bytes its times have. */
function versioned(source: ByteSource, box: Box): [next: (bytes: number) => number, timeBytes: number] {
  const next = numbersOf(source, box);
  return [next, next(VERSION_BYTES) >>> 24 === 1 ? 8 : 4];
}

function ticksPerSecond(source: ByteSource, header: Box): number {
  const [next, timeBytes] = versioned(source, header);
  // When it was made and changed.
  next(2 * timeBytes);
  return next(4);
}

function endOfEdits(source: ByteSource, list: Box, movieTicks: number, mediaTicks: number): number {
  const [next, timeBytes] = versioned(source, list);
  let end = 0;
  let reached: number | undefined;
  for (let count = next(4); count > 0; count--) {
    // A fragmented file does not know its length.
    const [length, start] = [next(timeBytes) / movieTicks || Infinity, next(timeBytes)];
    next(4);
    const isPause = start >= 2 ** (8 * timeBytes - 1);
    if (!isPause && reached !== undefined && Math.abs(start / mediaTicks - reached) > SLACK)
      throw new ExplainedError(msg('clip.hasEdits'));
    if (!isPause || reached === undefined) end += length;
    if (!isPause) reached = start / mediaTicks + length;
  }
  return end || Infinity;
}

function movieOf(source: ByteSource): Box[] {
  // What follows it may be anything, as in the videos of some phones.
  for (const box of eachBox(source, 0, source.size))
    if (box.type === 'moov') return descend(source, [box], 'moov');
  return [];
}

/** The second at which an MP4's picture ends, or Infinity. Throws when a part is left out of its middle. */
export function editedEndOf(source: ByteSource): number {
  const movie = movieOf(source);
  const ends = movie
    .filter(({ type }) => type === 'trak')
    .map((track) => {
      const media = descend(source, [track], 'trak', 'mdia');
      const [list, handler] = [named(descend(source, [track], 'trak', 'edts'), 'elst'), named(media, 'hdlr')];
      const [movieHeader, mediaHeader] = [named(movie, 'mvhd'), named(media, 'mdhd')];
      const kind = handler && textAt(source, handler.at + 8, 4);
      if (!list || !movieHeader || !mediaHeader || (kind !== 'vide' && kind !== 'soun')) return undefined;
      const end = endOfEdits(
        source,
        list,
        ticksPerSecond(source, movieHeader),
        ticksPerSecond(source, mediaHeader),
      );
      return kind === 'vide' ? end : undefined;
    });
  return ends.find((end) => end !== undefined) ?? Infinity;
}
