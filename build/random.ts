export const DIGITS = '0123456789';
export const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
export const LOWER = UPPER.toLowerCase();
export const BASE62 = UPPER + LOWER + DIGITS;
export const HEX = `${DIGITS}abcdef`;

/** The same seed gives the same choices. */
export class Random {
  constructor(private state: number) {}

  /** From `low` to `high`, both included. */
  between(low: number, high: number): number {
    this.state = (this.state + 0x9e3779b9) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 16), 0x85ebca6b);
    mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
    return low + (((mixed ^ (mixed >>> 16)) >>> 0) % (high - low + 1));
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.between(0, choices.length - 1)]!;
  }

  chance(percent: number): boolean {
    return this.between(0, 999) < 10 * percent;
  }

  /** Each choice comes as often as its weight says. */
  weighted<T>(choices: readonly (readonly [weight: number, choice: T])[]): T {
    let left = (choices.reduce((sum, [weight]) => sum + weight, 0) * this.between(0, 99_999)) / 100_000;
    return (choices.find(([weight]) => (left -= weight) < 0) ?? choices[0]!)[1];
  }

  text(alphabet: string, length: number): string {
    return Array.from({ length }, () => this.pick(alphabet)).join('');
  }
}
