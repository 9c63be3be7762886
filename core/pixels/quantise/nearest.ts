const CACHE_BITS = 16;

/** Finds the index of the palette colour nearest to an opaque RGBA word. */
export function nearestIn(colours: readonly number[]): (word: number) => number {
  const sumOf = (word: number): number => (word & 0xff) + ((word >>> 8) & 0xff) + ((word >>> 16) & 0xff);
  const order = Uint8Array.from(colours.keys()).sort((a, b) => sumOf(colours[a]!) - sumOf(colours[b]!));
  const sorted = Int32Array.from(order, (index) => colours[index]!);
  const sums = sorted.map(sumOf);
  const starts = new Uint16Array(3 * 255 + 1).map((_, sum) => sums.findLastIndex((other) => other < sum) + 1);

  /** Walks both ways from the colours of like brightness, until that alone rules the rest out. */
  function search(word: number): number {
    const [red, green, blue] = [word & 0xff, (word >>> 8) & 0xff, (word >>> 16) & 0xff];
    const sum = red + green + blue;
    let best = 0;
    let least = 3 * 256 * 256;
    for (let step = 1; step >= -1; step -= 2) {
      for (let i = starts[sum]! - (step < 0 ? 1 : 0); i >= 0 && i < sorted.length; i += step) {
        const gap = sums[i]! - sum;
        if (gap * gap >= 3 * least) break;
        const colour = sorted[i]!;
        const r = (colour & 0xff) - red;
        const g = ((colour >>> 8) & 0xff) - green;
        const b = ((colour >>> 16) & 0xff) - blue;
        const distance = r * r + g * g + b * b;
        if (distance >= least) continue;
        least = distance;
        best = i;
      }
    }
    return order[best]!;
  }

  // No opaque word is zero, so an unused slot matches nothing.
  const keys = new Int32Array(1 << CACHE_BITS);
  const answers = new Uint8Array(1 << CACHE_BITS);
  return (word) => {
    const slot = Math.imul(word, 0x9e3779b1) >>> (32 - CACHE_BITS);
    if (keys[slot] !== (word | 0)) {
      keys[slot] = word;
      answers[slot] = search(word);
    }
    return answers[slot]!;
  };
}
