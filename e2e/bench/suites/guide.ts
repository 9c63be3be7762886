// The targets of step guides. BENCH_PARTS names some of the parts, with commas between.
import { inScratchFolder } from '../command.ts';
import type { Figure } from '../figures.ts';
import { captions } from '../guide/captions.ts';
import { delay, memory, ready } from '../guide/costs.ts';
import { secrets } from '../guide/secrets.ts';
import { tasks } from '../guide/tasks.ts';

export const packages = ['run', 'test', 'elements', 'guide'];

const PARTS: Record<string, (folder: string) => Promise<Figure[]>> = {
  captions,
  tasks,
  secrets,
  ready,
  memory,
  delay,
};

export function run(): Promise<Figure[]> {
  const names = process.env.BENCH_PARTS?.split(',') ?? Object.keys(PARTS);
  if (!names.every((name) => Object.hasOwn(PARTS, name)))
    throw new Error(`BENCH_PARTS must name some of ${Object.keys(PARTS).join(', ')}.`);
  return inScratchFolder(async (folder) => {
    const figures: Figure[] = [];
    for (const name of names) figures.push(...(await PARTS[name]!(folder)));
    return figures;
  });
}
