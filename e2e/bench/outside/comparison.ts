import { median, type Figure } from '../figures.ts';

/** Blitsnip's median time, its peer's, and their ratio. */
export function compare(
  name: string,
  ours: readonly number[],
  peer: string,
  theirs: readonly number[],
  atMost?: number,
): Figure[] {
  return [
    { name: `${name}: Blitsnip`, value: median(ours), unit: 'ms' },
    { name: `  ${peer}`, value: median(theirs), unit: 'ms' },
    { name: '  ratio', value: median(ours) / median(theirs), unit: 'x', atMost },
  ];
}

/** Each contender's results. They take turns, so that a busy spell slows them alike. */
export async function inTurns<Contender, Result>(
  runs: number,
  contenders: readonly [Contender, Contender],
  measure: (contender: Contender) => Promise<Result>,
): Promise<[Result[], Result[]]> {
  const results: [Result[], Result[]] = [[], []];
  for (let run = 0; run < runs; run++) {
    for (const index of [0, 1] as const) results[index].push(await measure(contenders[index]));
  }
  return results;
}
