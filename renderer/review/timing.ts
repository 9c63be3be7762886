// The edits that are about time: the trim, the chosen span, cuts, speeds, and when a mark shows.
import type { Annotation, TimeSpan } from '../../core/document/document.ts';
import { ALWAYS, lastsThrough } from '../../core/document/timing.ts';
import { msg } from '../../core/language/message.ts';
import { clamp } from '../../core/pixels/geometry.ts';
import { formatTime } from '../../core/recording/clip.ts';
import {
  holds,
  keptSpans,
  merged,
  outputLength,
  rateAt,
  without,
  withSpeed,
} from '../../core/recording/timeline.ts';
import { isFollowing, placedDuring } from '../../core/recording/track.ts';
import { selectAnnotation } from '../overlay-and-editor/arrange.ts';
import { notify } from '../overlay-and-editor/store.ts';
import { request } from '../shared/ipc.ts';
import { busy } from './busy.ts';
import { pauseAt } from './playback.ts';
import { commit, frameSeconds, onFrame, preview, review, useReview } from './store.ts';
import { momentAt, selectedMark } from './tools.ts';

export type Edge = keyof TimeSpan;

export const RATES = [0.5, 1, 1.25, 1.5, 2, 3, 4, 8, 16];

export const wholeClip = (): TimeSpan => ({ start: 0, end: review().facts.duration });

/** `span` with one edge at the frame nearest to `time`, and at least a frame long. */
function withEdge(span: TimeSpan, edge: Edge, time: number): TimeSpan {
  const [least, most] =
    edge === 'start' ? [0, span.end - frameSeconds()] : [span.start + frameSeconds(), wholeClip().end];
  return { ...span, [edge]: clamp(onFrame(clamp(time, least, most)), 0, wholeClip().end) };
}

const showEdge = (span: TimeSpan, edge: Edge): void =>
  pauseAt(edge === 'start' ? span.start : span.end - frameSeconds());

/** Where an edge goes so that the frame at the playhead is inside it. */
export const edgeHere = (edge: Edge): number => review().time + (edge === 'end' ? frameSeconds() : 0);

/** Previews it. */
export function moveTrim(edge: Edge, time: number): void {
  const { edit } = review();
  const trim = withEdge(edit.trim, edge, time);
  if (keptSpans({ ...edit, trim }).length === 0) return;
  preview({ trim });
  showEdge(trim, edge);
}

export function chooseSpan(span: TimeSpan): void {
  selectAnnotation(undefined);
  useReview.setState({ span });
}

export function moveSpan(edge: Edge, time: number): void {
  const span = withEdge(review().span ?? review().edit.trim, edge, time);
  chooseSpan(span);
  showEdge(span, edge);
}

export function previewTime({ id }: Annotation, during: TimeSpan): void {
  const timed = (mark: Annotation): Annotation => ({
    ...mark,
    during: lastsThrough(during, wholeClip()) ? undefined : during,
  });
  preview({ annotations: review().edit.annotations.map((each) => (each.id === id ? timed(each) : each)) });
}

/** Previews it. */
export function moveMarkEdge(mark: Annotation, edge: Edge, time: number): void {
  const during = withEdge(mark.during ?? wholeClip(), edge, time);
  previewTime(mark, during);
  showEdge(during, edge);
}

/** Of the selected mark, or else of the chosen span. Past its other edge, that edge goes to the end of the clip. */
export function setEdgeHere(edge: Edge): void {
  const [mark, time] = [selectedMark(), edgeHere(edge)];
  const { span, edit } = review();
  const from = (mark ? mark.during : span) ?? (mark ? wholeClip() : edit.trim);
  const isCrossed = edge === 'start' ? time >= from.end : time <= from.start;
  const moved = withEdge(isCrossed ? edit.trim : from, edge, time);
  if (!mark) return chooseSpan(moved);
  previewTime(mark, moved);
  commit();
}

/** Selects it, and goes to where it shows. */
export function goToMark(mark: Annotation): void {
  const { time, tracks } = review();
  const shows = placedDuring([mark], tracks, momentAt(time)).length > 0;
  // A secret goes to where it was read, since it shows whole there.
  const anchor =
    isFollowing(mark) && typeof mark.follows === 'number' && (mark.secret || !shows)
      ? mark.follows
      : undefined;
  const frameOf = (moment: number): number => Math.floor(moment / frameSeconds()) * frameSeconds();
  if (anchor !== undefined && holds(mark.during ?? ALWAYS, anchor)) pauseAt(frameOf(anchor));
  else pauseAt(shows ? time : (mark.during?.start ?? 0));
  useReview.setState({ span: null });
  selectAnnotation(mark);
}

/** The next of all marks, whenever they show, or with -1 the one before. */
export function goToNeighbour(direction: number): void {
  const { annotations } = review().edit;
  const index = annotations.indexOf(selectedMark()!);
  const next = annotations.at(index < 0 ? Math.min(0, direction) : (index + direction) % annotations.length);
  if (next) goToMark(next);
}

/** What is cut and would be put back: the chosen span, or without one the cut at the playhead. */
export function restorable({ edit, span, time } = review()): TimeSpan | undefined {
  const cut = edit.cuts?.find((each) => (span ? lastsThrough(each, span) : holds(each, time)));
  return cut && (span ?? cut);
}

export function cutOrRestore(): void {
  const { edit, span } = review();
  const back = restorable();
  const cuts = back ? without(edit.cuts ?? [], back) : merged([...(edit.cuts ?? []), span!]);
  if (keptSpans({ ...edit, cuts }).length === 0)
    return notify({ tone: 'problem', text: msg('review.cutsAll') });
  commit({ cuts });
  useReview.setState({ span: null });
  if (!back) pauseAt(span!.end < edit.trim.end ? span!.end : span!.start - frameSeconds());
}

export const rateNow = ({ edit, span, time } = review()): number => rateAt(edit, span?.start ?? time);

/** Of the chosen span, or else of the whole clip. */
export function setRate(rate: number): void {
  const { edit, span } = review();
  commit({ speeds: withSpeed(edit.speeds ?? [], span ?? wholeClip(), rate) });
}

export function stepRate(direction: 1 | -1): void {
  const now = rateNow();
  setRate((direction > 0 ? RATES.find((rate) => rate > now) : RATES.findLast((rate) => rate < now)) ?? now);
}

export async function shortenStills(): Promise<void> {
  const stills = await busy('stills', () => request('review:findStills', undefined));
  if (!stills) return;
  const before = review().edit;
  commit({ cuts: merged([...(before.cuts ?? []), ...stills]) });
  const time = formatTime(outputLength(before) - outputLength(review().edit), true);
  notify({
    tone: 'done',
    text: stills.length > 0 ? msg('review.stills.shortened', { time }) : msg('review.stills.none'),
  });
}
