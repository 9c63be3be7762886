import { Listeners } from '../core/listeners.ts';

export interface HdrFallback {
  readonly monitor: string;
  /** In English, as part of a sentence. */
  readonly reason: string;
}

/** Tells each time that Windows' GDI had to stand in for the reading of an HDR monitor. */
export const hdrFallbacks = new Listeners<HdrFallback>();
