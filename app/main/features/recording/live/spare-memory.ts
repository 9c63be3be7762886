const MOST_KEPT = 10;
/** The next frame's changes are seldom of just the same size. */
const ROOM_TO_GROW = 1.2;

/** Buffers that frames are done with. New memory of this size costs more than filling it does. */
export class SpareMemory {
  private spares: ArrayBuffer[] = [];

  /** At least `length` bytes, of any content. */
  readonly take = (length: number): ArrayBuffer => {
    const index = this.spares.findIndex(({ byteLength }) => byteLength >= length);
    return index < 0 ? new ArrayBuffer(Math.ceil(length * ROOM_TO_GROW)) : this.spares.splice(index, 1)[0]!;
  };

  giveBack(buffers: readonly ArrayBuffer[]): void {
    this.spares = [...this.spares, ...buffers].slice(-MOST_KEPT);
  }
}
