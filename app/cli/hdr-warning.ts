import { hdrFallbacks } from '../../native/hdr-fallbacks.ts';

export function warnOfHdrFallbacks(): void {
  hdrFallbacks.add(({ monitor, reason }) =>
    process.stderr.write(
      `blitsnip: warning: ${monitor} could not be read in HDR (${reason}), so it may look washed out.\n`,
    ),
  );
}
