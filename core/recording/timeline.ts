// Cuts and speeds are given in seconds of the untouched recording. This is where those become seconds of the output.
import type { SnipDocument, TimeSpan } from '../document/document.ts';
import { overlap } from '../document/timing.ts';

export type Timing = Pick<SnipDocument, 'cuts' | 'speeds'> & { readonly trim: TimeSpan };
type Speed = NonNullable<SnipDocument['speeds']>[number];

/** A span that is kept, plays at one `rate`, and starts `at` that second of the output. */
export interface Piece extends Speed {
  readonly at: number;
}

/** Less than this is what rounding leaves between two spans that meet. */
const SLIVER = 1e-6;

export const lengthOf = ({ start, end }: TimeSpan): number => end - start;

export const holds = ({ start, end }: TimeSpan, time: number): boolean =>
  time >= start - SLIVER && time < end - SLIVER;

/** What is left of `spans` outside `gap`. */
export function without<Span extends TimeSpan>(spans: readonly Span[], gap: TimeSpan): Span[] {
  return spans
    .flatMap((span) => [
      { ...span, end: Math.min(span.end, gap.start) },
      { ...span, start: Math.max(span.start, gap.end) },
    ])
    .filter((span) => lengthOf(span) > SLIVER);
}

/** In order, with those that meet as one. */
export function merged(spans: readonly TimeSpan[]): TimeSpan[] {
  const result: TimeSpan[] = [];
  for (const { start, end } of [...spans].sort((a, b) => a.start - b.start)) {
    const last = result.at(-1);
    if (!last || start > last.end + SLIVER) result.push({ start, end });
    else result[result.length - 1] = { start: last.start, end: Math.max(last.end, end) };
  }
  return result;
}

/** `speeds`, with `span` at `rate`. */
export function withSpeed(speeds: readonly Speed[], { start, end }: TimeSpan, rate: number): Speed[] {
  const others = without(speeds, { start, end });
  return rate === 1 ? others : [...others, { start, end, rate }].sort((a, b) => a.start - b.start);
}

export const rateAt = ({ speeds = [] }: Pick<Timing, 'speeds'>, time: number): number =>
  speeds.findLast((speed) => holds(speed, time))?.rate ?? 1;

export const keptSpans = ({ trim, cuts = [] }: Timing): TimeSpan[] =>
  cuts.reduce<TimeSpan[]>((kept, cut) => without(kept, cut), [trim]);

export function piecesOf(timing: Timing): Piece[] {
  const changes = (timing.speeds ?? []).flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const pieces: Piece[] = [];
  let at = 0;
  for (const kept of keptSpans(timing)) {
    let { start } = kept;
    for (const end of [...changes.filter((time) => holds(kept, time)), kept.end]) {
      if (end - start <= SLIVER) continue;
      const rate = rateAt(timing, start);
      pieces.push({ start, end, rate, at });
      at += (end - start) / rate;
      start = end;
    }
  }
  return pieces;
}

export const timeIn = ({ start, rate, at }: Piece, time: number): number => at + (time - start) / rate;

/** When the recording's `time` shows in the output. For a time that is cut, when what follows it does. */
export function outputTime(pieces: readonly Piece[], time: number): number {
  const piece = pieces.findLast(({ start }) => start <= time);
  return piece ? timeIn(piece, Math.min(time, piece.end)) : 0;
}

export const outputLength = (timing: Timing): number => outputTime(piecesOf(timing), Infinity);

export const isKept = (timing: Timing, span: TimeSpan): boolean =>
  keptSpans(timing).some((kept) => overlap(kept, span));
