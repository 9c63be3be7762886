// Recording 1080p at 30 frames a second, beside FFmpeg's x11grab with x264 ultrafast.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Rect } from '../../../core/pixels/geometry.ts';
import { blitsnip } from '../../support/app/command.ts';
import type { Desktop } from '../../support/desktops/desktop.ts';
import { end, outputOf } from '../../support/system/processes.ts';
import { ffmpeg, probe } from '../../support/pictures/video.ts';
import { median, type Figure } from '../figures.ts';
import { chosenRuns, FULL_HD } from '../outside/options.ts';
import { BLITSNIP } from '../outside/programs.ts';
import { withSession } from '../outside/session.ts';
import { activityOver, untilQuiet } from '../outside/usage.ts';
import { showPage, startScrolling } from '../recording/motion.ts';

export const packages = ['run', 'test'];

const WARM_UP_MS = 2000;
const SPAN_MS = 8000;
const SCENES: Record<string, Rect> = {
  'A window scrolls': { x: 200, y: 150, width: 1000, height: 700 },
  'The whole screen scrolls': { x: 0, y: 0, width: FULL_HD.width, height: FULL_HD.height },
};

interface Take {
  readonly cores: number;
  /** Frames a second that differ from the one before, over the whole file. */
  readonly fps: number;
  readonly readyMs: number;
  readonly megabits: number;
}

async function measure(
  pid: number,
  path: string,
  stop: () => Promise<unknown>,
): Promise<() => Promise<Take>> {
  await sleep(WARM_UP_MS);
  const { cpuMs } = await activityOver(pid, SPAN_MS);
  const stopped = performance.now();
  await stop();
  const readyMs = performance.now() - stopped;
  // For later, when the screen has stopped moving.
  return async () => {
    const { duration } = await probe(path);
    const frames = await ffmpeg(
      '-i',
      path,
      '-vf',
      'mpdecimate',
      '-fps_mode',
      'passthrough',
      '-f',
      'framecrc',
      '-',
    );
    const count = String(frames).match(/^0,/gm)!.length;
    return {
      cores: cpuMs / SPAN_MS,
      fps: count / duration,
      readyMs,
      megabits: (statSync(path).size * 8) / duration / 1e6,
    };
  };
}

function withBlitsnip(desktop: Desktop, pid: number): ReturnType<typeof measure> {
  const path = join(desktop.home, 'ours.mp4');
  const ended = blitsnip(desktop, 'record', '--screen', '0', '-o', path);
  return measure(pid, path, async () => {
    await blitsnip(desktop, 'record', '--stop');
    const { code, stderr } = await ended;
    if (code !== 0) throw new Error(stderr);
  });
}

function withFfmpeg(desktop: Desktop): ReturnType<typeof measure> {
  const path = join(desktop.home, 'theirs.mp4');
  const input = `-f x11grab -draw_mouse 0 -framerate 30 -video_size 1920x1080 -i ${desktop.env.DISPLAY}`;
  const output = '-c:v libx264 -preset ultrafast -pix_fmt yuv420p';
  const child = desktop.spawn('ffmpeg', [...`-v error -y ${input} ${output}`.split(' '), path]);
  return measure(child.pid!, path, () => outputOf(child, 'q'));
}

export function run(): Promise<Figure[]> {
  return withSession(BLITSNIP, FULL_HD, async ({ desktop, pid }) => {
    await showPage(desktop, FULL_HD);
    const figures: Figure[] = [];
    for (const [scene, area] of Object.entries(SCENES)) {
      async function take(recorder: typeof withBlitsnip): Promise<Take> {
        await untilQuiet(pid);
        const scroller = await startScrolling(desktop, area);
        return (await recorder(desktop, pid).finally(() => end(scroller)))();
      }
      const takes: { ours: Take; theirs: Take }[] = [];
      for (let count = chosenRuns(3); count > 0; count--)
        takes.push({ ours: await take(withBlitsnip), theirs: await take(withFfmpeg) });
      const of = (who: 'ours' | 'theirs', key: keyof Take): number =>
        median(takes.map((both) => both[who][key]));
      figures.push(
        { name: `${scene}, new frames: Blitsnip`, value: of('ours', 'fps'), unit: '/s', atLeast: 29 },
        { name: '  FFmpeg', value: of('theirs', 'fps'), unit: '/s' },
        { name: 'Processor: Blitsnip', value: of('ours', 'cores'), unit: 'cores' },
        { name: '  FFmpeg', value: of('theirs', 'cores'), unit: 'cores' },
        { name: '  ratio', value: of('ours', 'cores') / of('theirs', 'cores'), unit: 'x', atMost: 2 },
        { name: 'File: Blitsnip', value: of('ours', 'megabits'), unit: 'Mbit/s' },
        { name: '  FFmpeg', value: of('theirs', 'megabits'), unit: 'Mbit/s' },
        { name: 'Stop to MP4', value: of('ours', 'readyMs'), unit: 'ms', atMost: 2000 },
      );
    }
    return figures;
  });
}
