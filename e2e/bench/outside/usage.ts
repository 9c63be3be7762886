// What a process and its descendants use, from /proc.
import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const QUIET = { spanMs: 250, cpuMs: 4, tries: 60 };

/** A process or thread may end while it is being read. */
function unlessGone<T>(look: () => T, otherwise: T): T {
  try {
    return look();
  } catch (error) {
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return otherwise;
    throw error;
  }
}

const read = (path: string): string => unlessGone(() => readFileSync(`/proc/${path}`, 'utf8'), '');
const list = (path: string): string[] => unlessGone(() => readdirSync(`/proc/${path}`), []);
const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const field = (text: string, name: string): number =>
  Number(new RegExp(`^${name}:\\s+(\\d+)`, 'm').exec(text)?.[1] ?? 0);

function treeOf(root: number): number[] {
  if (read(`${root}/maps`) === '') throw new Error('The program under measure has ended.');
  const parents = list('')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => [Number(pid), Number(/.*\) \S (\d+)/s.exec(read(`${pid}/stat`))?.[1])] as const);
  const from = (pid: number): number[] => [
    pid,
    ...parents.flatMap(([child, parent]) => (parent === pid ? from(child) : [])),
  ];
  return from(root);
}

export interface Activity {
  readonly cpuMs: number;
  readonly wakeUps: number;
}

function activityByThread(root: number): Map<string, Activity> {
  const threads = treeOf(root).flatMap((pid) => list(`${pid}/task`).map((id) => `${pid}/task/${id}`));
  return new Map(
    threads.map((thread) => [
      thread,
      {
        cpuMs: Number(read(`${thread}/schedstat`).split(' ')[0]) / 1e6,
        wakeUps: field(read(`${thread}/status`), 'voluntary_ctxt_switches'),
      },
    ]),
  );
}

export async function activityOver(root: number, ms: number): Promise<Activity> {
  const before = activityByThread(root);
  await sleep(ms);
  const after = [...activityByThread(root)];
  const added = (key: keyof Activity): number =>
    sum(after.map(([thread, now]) => Math.max(0, now[key] - (before.get(thread)?.[key] ?? 0))));
  return { cpuMs: added('cpuMs'), wakeUps: added('wakeUps') };
}

export async function untilQuiet(root: number): Promise<void> {
  for (let tries = 0; tries < QUIET.tries; tries++) {
    if ((await activityOver(root, QUIET.spanMs)).cpuMs < QUIET.cpuMs) return;
  }
  throw new Error('The program under measure never came to rest.');
}

export interface Holdings {
  readonly pssMb: number;
  readonly descriptors: number;
  /** Shared memory that is mapped, each block once. */
  readonly sharedMb: number;
}

export function holdingsOf(root: number): Holdings {
  const tree = treeOf(root);
  const maps = tree.map((pid) => read(`${pid}/maps`)).join('');
  const shared = [...maps.matchAll(/^(\w+)-(\w+) ...s (\w+ \S+ \d+) .*\(deleted\)$/gm)].map(
    ([, from, to, block]) => [block, parseInt(to!, 16) - parseInt(from!, 16)] as const,
  );
  return {
    pssMb: (sum(tree.map((pid) => field(read(`${pid}/smaps_rollup`), 'Pss'))) * 1024) / 1e6,
    descriptors: sum(tree.map((pid) => list(`${pid}/fd`).length)),
    sharedMb: sum([...new Map(shared).values()]) / 1e6,
  };
}
