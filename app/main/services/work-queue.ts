import pLimit from 'p-limit';

/** Runs each piece of work after the one before has ended. */
export type WorkQueue = <Value>(work: () => Promise<Value>) => Promise<Value>;

/** Writes that must not be cut off: the app does not quit while any is left. */
export class UnfinishedWork {
  private readonly unfinished = new Set<Promise<unknown>>();

  get isEmpty(): boolean {
    return this.unfinished.size === 0;
  }

  newQueue(): WorkQueue {
    const inTurn = pLimit(1);
    return (work) => {
      const result = inTurn(work);
      const forget = (): boolean => this.unfinished.delete(settled);
      const settled = result.then(forget, forget);
      this.unfinished.add(settled);
      return result;
    };
  }

  async finished(): Promise<void> {
    await Promise.all(this.unfinished);
  }
}
