import { expect, onTestFinished, test, vi } from 'vitest';
import { english } from '../../../../core/language/translate.ts';
import { hdrFallbacks } from '../../../../native/hdr-fallbacks.ts';
import { watchForHdr } from './hdr.ts';

test('a fallback is told of once, after the snip, and not over another message', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const state = { now: { toldOfHdr: false }, remember: (change) => Object.assign(state.now, change) };
  const [log, toasts] = [vi.fn(), { isShowing: false, show: vi.fn() }];
  let isCapturing = true;
  const shownAfter = async (happen) => {
    happen();
    await vi.advanceTimersByTimeAsync(60_000);
    return toasts.show.mock.calls.map(([{ detail }]) => english(detail));
  };
  const fallBack = () => hdrFallbacks.tell({ monitor: '\\\\.\\DISPLAY2', reason: 'the frame was black' });
  watchForHdr({ log, state, toasts }, () => isCapturing);

  expect(await shownAfter(() => [fallBack(), fallBack()])).toEqual([]);
  expect(await shownAfter(() => ([isCapturing, toasts.isShowing] = [false, true]))).toEqual([]);
  const once = [expect.stringMatching(/^DISPLAY2 could not be read in HDR/)];
  expect(await shownAfter(() => (toasts.isShowing = false))).toEqual(once);
  expect(await shownAfter(fallBack)).toEqual(once);
  expect(log.mock.calls).toEqual(Array(3).fill([expect.stringContaining('the frame was black')]));
});
