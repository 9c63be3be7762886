// Recording 1080p, beside FFmpeg's x11grab with x264 ultrafast. BENCH_SCENE names one scene.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { blitsnip } from '../../support/app/command.ts';
import { end, outputOf } from '../../support/system/processes.ts';
import { ffmpeg, probe } from '../../support/pictures/video.ts';
import { median, type Figure } from '../figures.ts';
import { chosen, chosenRuns, FULL_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withSession, type Session } from '../outside/session.ts';
import { profileOver, untilQuiet } from '../outside/usage.ts';
import { showPage, startScrolling } from '../recording/motion.ts';
import { scrolling, typing, type Scene } from '../recording/terminal.ts';

export const packages = ['run', 'test'];

const WARM_UP_MS = 2000;
const SPAN_MS = 6000;
/** Threads that take fewer cores are not listed. */
const LEAST_LISTED = 0.005;

interface Trial {
  readonly id: string;
  readonly name: string;
  readonly scene: Scene;
  readonly fps: number;
  /** The targets: new frames a second in every run, and processor time against FFmpeg's. */
  readonly newFrames?: number;
  readonly ratio?: number;
}

const page =
  (area: Rect): Scene =>
  async (desktop) => {
    const scroller = await startScrolling(desktop, area);
    return () => end(scroller);
  };
const WINDOW = { x: 200, y: 150, width: 1000, height: 700 };
const WHOLE = { x: 0, y: 0, width: FULL_HD.width, height: FULL_HD.height };

const TRIALS: readonly Trial[] = [
  { id: 'typing', name: 'Someone types', scene: typing, fps: 30, ratio: 0.5 },
  { id: 'terminal', name: 'A terminal scrolls', scene: scrolling, fps: 30, newFrames: 29, ratio: 1.3 },
  { id: 'terminal-60', name: 'The same, asked for 60', scene: scrolling, fps: 60, newFrames: 58 },
  { id: 'window', name: 'A page scrolls in a window', scene: page(WINDOW), fps: 30, newFrames: 29, ratio: 2 },
  { id: 'screen', name: 'The whole screen scrolls', scene: page(WHOLE), fps: 30, newFrames: 29, ratio: 2 },
];

/** A recording under way. */
interface Running {
  readonly pid: number;
  stop(): Promise<unknown>;
}

type Recorder = (session: Session, path: string, fps: number) => Running;

const withBlitsnip: Recorder = ({ desktop, pid }, path, fps) => {
  const ended = blitsnip(desktop, 'record', '--screen', '0', '--fps', String(fps), '-o', path);
  async function stop(): Promise<void> {
    await blitsnip(desktop, 'record', '--stop');
    const { code, stderr } = await ended;
    if (code !== 0) throw new Error(stderr);
  }
  return { pid, stop };
};

const withFfmpeg: Recorder = ({ desktop }, path, fps) => {
  const input = `-f x11grab -draw_mouse 0 -framerate ${fps} -video_size 1920x1080 -i ${desktop.env.DISPLAY}`;
  const output = '-c:v libx264 -preset ultrafast -pix_fmt yuv420p';
  const child = desktop.spawn('ffmpeg', [...`-v error -y ${input} ${output}`.split(' '), path]);
  return { pid: child.pid!, stop: () => outputOf(child, 'q') };
};

/** Frames a second that differ from the one before, over the whole file. */
async function newFramesIn(path: string, duration: number): Promise<number> {
  const frames = await ffmpeg('-i', path, ...'-vf mpdecimate -fps_mode passthrough -f framecrc -'.split(' '));
  return String(frames).match(/^0,/gm)!.length / duration;
}

const total = (profile: Map<string, number>): number => [...profile.values()].reduce((a, b) => a + b, 0);

async function take(session: Session, { scene, fps }: Trial, recorder: Recorder) {
  const { desktop } = session;
  const path = join(desktop.home, 'take.mp4');
  await untilQuiet(session.pid);
  const endScene = await scene(desktop);
  await sleep(WARM_UP_MS / 2);
  const running = recorder(session, path, fps);
  await sleep(WARM_UP_MS);
  const [profile, server] = await Promise.all([
    profileOver(running.pid, SPAN_MS),
    profileOver(desktop.serverPid!, SPAN_MS),
  ]);
  const stopped = performance.now();
  await running.stop();
  const readyMs = performance.now() - stopped;
  await endScene();
  const { duration } = await probe(path);
  const newFrames = await newFramesIn(path, duration);
  return {
    profile,
    cores: total(profile),
    server: total(server),
    fps: newFrames,
    // On a busy machine, a recorder that leaves frames out would otherwise look cheap.
    frameMs: (1000 * total(profile)) / newFrames,
    readyMs,
    megabits: (statSync(path).size * 8) / duration / 1e6,
  };
}

type Take = Awaited<ReturnType<typeof take>>;

function figuresOf({ name, newFrames, ratio }: Trial, ours: Take[], theirs: Take[]): Figure[] {
  const of = (takes: Take[], key: Exclude<keyof Take, 'profile'>): number =>
    median(takes.map((each) => each[key]));
  const fewest = (takes: Take[]): number => Math.min(...takes.map(({ fps }) => fps));
  const threads = [...ours[0]!.profile.keys()].map((thread) => ({
    name: `    ${thread}`,
    value: 100 * median(ours.map(({ profile }) => profile.get(thread) ?? 0)),
    unit: '% of a core',
  }));
  return [
    { name: `${name}, new frames in the worst run`, value: fewest(ours), unit: '/s', atLeast: newFrames },
    { name: '  FFmpeg', value: fewest(theirs), unit: '/s' },
    { name: 'Processor: Blitsnip', value: of(ours, 'cores'), unit: 'cores' },
    ...threads.filter(({ value }) => value >= 100 * LEAST_LISTED).sort((a, b) => b.value - a.value),
    { name: '  FFmpeg', value: of(theirs, 'cores'), unit: 'cores' },
    { name: '  ratio', value: of(ours, 'cores') / of(theirs, 'cores'), unit: 'x', atMost: ratio },
    { name: 'For each new frame: Blitsnip', value: of(ours, 'frameMs'), unit: 'ms' },
    { name: '  FFmpeg', value: of(theirs, 'frameMs'), unit: 'ms' },
    { name: 'The X server: with Blitsnip', value: of(ours, 'server'), unit: 'cores' },
    { name: '  with FFmpeg', value: of(theirs, 'server'), unit: 'cores' },
    { name: 'File: Blitsnip', value: of(ours, 'megabits'), unit: 'Mbit/s' },
    { name: '  FFmpeg', value: of(theirs, 'megabits'), unit: 'Mbit/s' },
    { name: 'Stop to MP4', value: of(ours, 'readyMs'), unit: 'ms', atMost: 2000 },
  ];
}

export function run(): Promise<Figure[]> {
  return withSession(BLITSNIP, FULL_HD, async (session) => {
    await showPage(session.desktop, FULL_HD);
    const figures: Figure[] = [];
    for (const trial of chosen('BENCH_SCENE', TRIALS, ({ id }) => id)) {
      const [ours, theirs]: [Take[], Take[]] = [[], []];
      for (let count = chosenRuns(3); count > 0; count--) {
        ours.push(await take(session, trial, withBlitsnip));
        theirs.push(await take(session, trial, withFfmpeg));
      }
      figures.push(...figuresOf(trial, ours, theirs));
    }
    return figures;
  });
}
