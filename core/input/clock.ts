declare const performance: { readonly timeOrigin: number; now(): number };

/** Milliseconds on a steady clock that all threads of a process share. */
export const now = (): number => performance.timeOrigin + performance.now();

/** How fast two clocks may part. */
const DRIFT = 1e-4;

/** Turns a system's event times, which are milliseconds in 32 bits, into ours. It errs only towards earlier. */
export class SystemClock {
  /** A time of the system's, and a moment at which it had not yet passed. */
  private anchor: { readonly time: number; readonly at: number } | undefined;
  private latest = -Infinity;

  /** `tick` is the step in which the system's clock advances. */
  constructor(private readonly tick: number) {}

  /** The system's clock showed `time` at some moment after `before`. */
  compare(before: number, time: number): void {
    const at = before - this.tick;
    if (!this.anchor || at > this.estimate(time)) this.anchor = { time, at };
  }

  /** For events in their order, after a `compare`. */
  momentOf(time: number): number {
    return (this.latest = Math.max(this.latest, this.estimate(time)));
  }

  private estimate(time: number): number {
    const elapsed = (time - this.anchor!.time) | 0;
    return this.anchor!.at + elapsed - Math.abs(elapsed) * DRIFT;
  }
}
