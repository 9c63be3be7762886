/** Runs each piece of work after the one before has ended. */
export type WorkQueue = <Value>(work: () => Promise<Value>) => Promise<Value>;

/** Writes that must not be cut off: the app does not quit while any is left. */
export class UnfinishedWork {
  private readonly unfinished = new Set<Promise<unknown>>();

  get isEmpty(): boolean {
    return this.unfinished.size === 0;
  }

  newQueue(): WorkQueue {
    let last: Promise<unknown> = Promise.resolve();
    return (work) => {
      const result = last.then(work);
      const settled: Promise<unknown> = result
        .catch(() => undefined)
        .then(() => this.unfinished.delete(settled));
      this.unfinished.add(settled);
      last = settled;
      return result;
    };
  }

  async finished(): Promise<void> {
    await Promise.all(this.unfinished);
  }
}
