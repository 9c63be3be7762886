/** One measurement, and the target that it is held to, if any. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

/** A measurement that failed, and so is not a number, meets no target. */
export function isMissed({ value, atMost = Infinity, atLeast = -Infinity }: Figure): boolean {
  return !(value <= atMost && value >= atLeast);
}

export function shareOf<Each>(name: string, all: readonly Each[], test: (each: Each) => boolean): Figure {
  return {
    name: `${name}, of ${all.length}`,
    value: (100 * all.filter(test).length) / all.length,
    unit: '%',
  };
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2;
}

/**
 * The median milliseconds of each task, after one run to warm up. The tasks take turns, so that a busy spell
 * slows them alike.
 */
export async function medianTimes(runs: number, ...tasks: (() => unknown)[]): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let run = 0; run <= runs; run++) {
    for (const [index, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      if (run > 0) times[index]!.push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** Lines up columns. Those listed in `numeric` are set to the right. */
export function table(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string {
  const pad = (cell: string, column: number): string => {
    const width = Math.max(...rows.map((row) => row[column]?.length ?? 0));
    return numeric.includes(column) ? cell.padStart(width) : cell.padEnd(width);
  };
  return rows.map((row) => row.map(pad).join('  ').trimEnd()).join('\n');
}

export function formatFigures(figures: readonly Figure[]): string {
  const rows = figures.map((figure) => {
    const { name, value, unit, atMost, atLeast } = figure;
    const limits = [
      atLeast === undefined ? '' : `at least ${atLeast}`,
      atMost === undefined ? '' : `at most ${atMost}`,
    ];
    const target = limits.filter(Boolean).join(', ');
    const digits = Number.isInteger(value) || value >= 100 ? 0 : value >= 10 ? 1 : 2;
    return [name, value.toFixed(digits), unit, target, isMissed(figure) ? 'MISSED' : target && 'met'];
  });
  return table(rows, [1]);
}
