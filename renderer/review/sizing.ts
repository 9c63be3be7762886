// No encoder's size can be foretold, so the file is made while the user thinks. Saving it then takes no time.
import { create } from 'zustand';
import { reasonOf } from '../../core/errors.ts';
import type { JobProgress, Measured } from '../../core/ipc/recording.ts';
import type { Message } from '../../core/language/message.ts';
import { request } from '../shared/ipc.ts';
import { review, useReview } from './store.ts';

/** Edits come in runs. */
const PAUSE_MS = 600;
/** Before this share, the first key frame is most of the file. */
const TELLING_SHARE = 0.1;

interface Sizing {
  readonly measured?: Measured;
  readonly estimate?: number;
  readonly failure?: Message;
}

export const useSizing = create<Sizing>(() => ({}));

/** Stands for the request whose answer is awaited. */
let asked: object | undefined;

async function measure(): Promise<void> {
  const ours = (asked = {});
  const answer = await request('review:measure', review().output).then(
    (measured): Sizing => ({ measured: measured ?? undefined }),
    (error: unknown): Sizing => ({ failure: reasonOf(error) }),
  );
  if (asked !== ours) return;
  asked = undefined;
  useSizing.setState(answer, true);
}

export function noteEstimate({ share, bytes }: JobProgress): void {
  if (!asked) return;
  const { busyWith, output } = review();
  // Saving waits for this very file.
  if (busyWith === 'file') useReview.setState({ progress: share });
  if (share >= TELLING_SHARE && !output.maxBytes) useSizing.setState({ estimate: bytes });
}

export function keepSizing(): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  function measureSoon(): void {
    const { measured, failure } = useSizing.getState();
    clearTimeout(timer);
    if (!asked && !measured && !failure && !review().isPlaying && !review().busyWith)
      timer = setTimeout(() => void measure(), PAUSE_MS);
  }
  useReview.subscribe((now, before) => {
    const hasChanged = now.steps.present !== before.steps.present || now.output !== before.output;
    if (hasChanged) {
      asked = undefined;
      useSizing.setState({}, true);
    }
    if (hasChanged || now.isPlaying !== before.isPlaying || now.busyWith !== before.busyWith) measureSoon();
  });
  measureSoon();
}
