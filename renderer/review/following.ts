// Keeps the window up with where the boxes that follow their content are.
import { LocateFixed } from 'lucide-react';
import { isHiding } from '../../core/document/annotations.ts';
import type { Annotation } from '../../core/document/document.ts';
import { msg } from '../../core/language/message.ts';
import { isFollowing, trackKey, type Track } from '../../core/recording/track.ts';
import { settled } from '../overlay-and-editor/gestures.ts';
import { editing, selectedIn } from '../overlay-and-editor/store.ts';
import type { Command } from '../shared/command.ts';
import { request } from '../shared/ipc.ts';
import { commit, review, showFailure, useReview } from './store.ts';
import { momentAt, selectedMark } from './tools.ts';

/** A box is nudged into place in a run of steps, and following it takes a pass over the clip. */
const PAUSE_MS = 300;

export const trackOf = (mark: Annotation, { tracks } = review()): Track | undefined =>
  isFollowing(mark) ? tracks[trackKey(mark)] : undefined;

export async function fetchTracks(): Promise<void> {
  const tracks = await request('review:tracks', undefined);
  useReview.setState((state) => ({ tracks: { ...state.tracks, ...tracks }, followed: 0 }));
}

export function keepFollowing(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isAsking = false;
  function followSoon(): void {
    clearTimeout(timer);
    const isKnown = review().edit.annotations.every((mark) => !isFollowing(mark) || trackOf(mark));
    if (isAsking || isKnown) return;
    timer = setTimeout(() => {
      isAsking = true;
      fetchTracks()
        .finally(() => (isAsking = false))
        .then(followSoon, showFailure);
    }, PAUSE_MS);
  }
  useReview.subscribe((now, before) => now.steps !== before.steps && followSoon());
  followSoon();
}

/** From the place that the box has at the playhead. */
function toggleFollowing(): void {
  const [box, shown] = [selectedMark(), selectedIn(editing())];
  if (!box || !isHiding(box)) return;
  const rect = shown && isHiding(shown) ? shown.rect : box.rect;
  const changed = { ...box, rect, follows: isFollowing(box) ? undefined : momentAt(review().time).end };
  commit({ annotations: review().edit.annotations.map((each) => (each === box ? changed : each)) });
}

export const FOLLOW: Command = {
  id: 'followOrFix',
  label: msg('review.follow.toggle'),
  keys: ['F'],
  icon: LocateFixed,
  enabled: () => [selectedMark() ?? []].flat().some(isHiding),
  run: settled(toggleFollowing),
};
