import { hdrAdvice } from '../../../../core/advice.ts';
import { msg } from '../../../../core/language/message.ts';
import { hdrFallbacks } from '../../../../native/hdr-fallbacks.ts';
import type { Needs } from '../../services/index.ts';

const LOOK_EVERY_MS = 2000;

/** Logs each HDR monitor that could not be read, and says once why its snips look pale. */
export function watchForHdr(
  { log, state, toasts }: Needs<'log' | 'state' | 'toasts'>,
  isCapturing: () => boolean,
): void {
  function tellSoon(monitor: string): void {
    if (!state.now.toldOfHdr) setTimeout(tell, LOOK_EVERY_MS, monitor).unref();
  }
  function tell(monitor: string): void {
    // Only one message shows at a time, and the other may be the snip's own card.
    if (state.now.toldOfHdr || toasts.isShowing || isCapturing()) return tellSoon(monitor);
    state.remember({ toldOfHdr: true });
    toasts.show({ tone: 'problem', title: msg('toast.hdr'), detail: hdrAdvice(monitor) });
  }
  hdrFallbacks.add(({ monitor, reason }) => {
    void log(`${monitor} could not be read in HDR: ${reason}`);
    tellSoon(monitor);
  });
}
