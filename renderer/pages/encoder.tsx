// Never shown. Chromium's codecs can be reached only from a page.
import '../shared/language.ts';
import pLimit from 'p-limit';
import { reasonOf } from '../../core/errors.ts';
import { paintKeyBadge } from '../encoder/key-badge.ts';
import { LiveEncoder } from '../encoder/live.ts';
import { announceReady, listen, request } from '../shared/ipc.ts';

let live: LiveEncoder;
const oneAtATime = pLimit(1);

function inTurn(work: () => Promise<unknown>): void {
  oneAtATime(work).catch((error: unknown) => request('encoder:failed', reasonOf(error)));
}

listen('encoder:open', (setup) => {
  live = new LiveEncoder(setup);
  inTurn(() => live.open());
});
listen('encoder:clock', (change) => live.setClock(change));
listen('encoder:frame', (frame) => inTurn(() => live.addFrame(frame, frame.time)));
listen('encoder:paintBadge', (order) => void request('encoder:badgePainted', paintKeyBadge(order)));
listen('encoder:finish', (duration) =>
  inTurn(() => live.finish(duration).then(() => request('encoder:done', {}))),
);
listen('encoder:job', (job) =>
  inTurn(async () => request('encoder:done', await (await import('../encoder/job.ts')).runJob(job))),
);
announceReady();
