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

function kindOf(pid: number | string): string {
  const words = read(`${pid}/cmdline`);
  return (/--utility-sub-type=(\w+)/.exec(words) ?? /--type=([\w-]+)/.exec(words))?.[1] ?? 'main process';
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

/** By the thread's folder in /proc. */
async function threadsDuring(root: number, work: () => Promise<unknown>): Promise<[string, Activity][]> {
  const before = activityByThread(root);
  await work();
  return [...activityByThread(root)].map(([thread, now]) => {
    const added = (key: keyof Activity): number => Math.max(0, now[key] - (before.get(thread)?.[key] ?? 0));
    return [thread, { cpuMs: added('cpuMs'), wakeUps: added('wakeUps') }];
  });
}

export const activityOver = (root: number, ms: number): Promise<Activity> =>
  activityDuring(root, () => sleep(ms));

export async function activityDuring(root: number, work: () => Promise<unknown>): Promise<Activity> {
  const threads = (await threadsDuring(root, work)).map(([, activity]) => activity);
  return {
    cpuMs: sum(threads.map(({ cpuMs }) => cpuMs)),
    wakeUps: sum(threads.map(({ wakeUps }) => wakeUps)),
  };
}

/** The cores in use, by the kind of process and the name of the thread. */
export async function profileOver(root: number, ms: number): Promise<Map<string, number>> {
  const profile = new Map<string, number>();
  for (const [thread, { cpuMs }] of await threadsDuring(root, () => sleep(ms))) {
    const [pid, , id] = thread.split('/');
    const name = `${kindOf(pid!)}, ${pid === id ? 'main thread' : read(`${thread}/comm`).trim()}`;
    profile.set(name, (profile.get(name) ?? 0) + cpuMs / ms);
  }
  return profile;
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

const pssMbOf = (pid: number): number => (field(read(`${pid}/smaps_rollup`), 'Pss') * 1024) / 1e6;

/** Megabytes of PSS, by the kind of process. */
export function memoryByKind(root: number): Map<string, number> {
  const memory = new Map<string, number>();
  for (const pid of treeOf(root)) memory.set(kindOf(pid), (memory.get(kindOf(pid)) ?? 0) + pssMbOf(pid));
  return memory;
}

export function holdingsOf(root: number): Holdings {
  const tree = treeOf(root);
  const maps = tree.map((pid) => read(`${pid}/maps`)).join('');
  const shared = [...maps.matchAll(/^(\w+)-(\w+) ...s (\w+ \S+ \d+) .*\(deleted\)$/gm)].map(
    ([, from, to, block]) => [block, parseInt(to!, 16) - parseInt(from!, 16)] as const,
  );
  return {
    pssMb: sum(tree.map(pssMbOf)),
    descriptors: sum(tree.map((pid) => list(`${pid}/fd`).length)),
    sharedMb: sum([...new Map(shared).values()]) / 1e6,
  };
}
