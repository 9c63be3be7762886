export class Listeners<Change = void> {
  private readonly all = new Set<(change: Change) => void>();

  /** Returns the function that stops listening. */
  readonly add = (listener: (change: Change) => void): (() => void) => {
    this.all.add(listener);
    return () => void this.all.delete(listener);
  };

  tell(change: Change): void {
    for (const listener of [...this.all]) listener(change);
  }

  next(): Promise<Change> {
    return new Promise((resolve) => {
      const stop = this.add((change) => {
        stop();
        resolve(change);
      });
    });
  }
}
