/** The time of a recording, which stands still in a pause. Moments are milliseconds of any steady clock. */
export class RecordingClock {
  private readonly spans: { readonly from: number; to: number; readonly time: number }[] = [];

  get isRunning(): boolean {
    return this.spans.at(-1)?.to === Infinity;
  }

  run(moment: number, time = this.elapsed(moment)): void {
    if (!this.isRunning) this.spans.push({ from: moment, to: Infinity, time });
  }

  pause(moment: number): void {
    if (this.isRunning) this.spans.at(-1)!.to = moment;
  }

  /** The seconds recorded by `moment`. */
  elapsed(moment: number): number {
    const span = this.spans.findLast(({ from }) => from <= moment);
    return span ? span.time + (Math.min(moment, span.to) - span.from) / 1000 : 0;
  }

  ranAt(moment: number): boolean {
    return this.spans.some(({ from, to }) => from <= moment && moment < to);
  }
}
