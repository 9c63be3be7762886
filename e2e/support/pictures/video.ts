// Recordings as other programs see them: FFmpeg, and Debian's Chromium.
import { chromium } from '@playwright/test';
import { readFileSync } from 'node:fs';
import type { Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect, Size } from '../../../core/pixels/geometry.ts';
import { run } from '../system/processes.ts';

export const SOUND_RATE = 48_000;

export interface Probe extends Size {
  readonly duration: number;
  /** The picture's first. */
  readonly codecs: readonly string[];
  /** When each frame starts, in seconds. */
  readonly times: readonly number[];
}

export const ffmpeg = (...args: (string | number)[]): Promise<Buffer> =>
  run('ffmpeg', ['-v', 'error', '-xerror', '-nostdin', '-y', ...args.map(String)]);

export async function probe(path: string): Promise<Probe> {
  const entries = 'stream=codec_name,width,height:packet=stream_index,pts_time,duration_time';
  const json = await run('ffprobe', ['-v', 'error', '-show_entries', entries, '-of', 'json', path]);
  const { streams, packets } = JSON.parse(String(json)) as {
    streams: (Size & { codec_name: string })[];
    packets: { stream_index: number; pts_time: string; duration_time?: string }[];
  };
  const frames = packets.filter(({ stream_index }) => stream_index === 0);
  const last = frames.at(-1)!;
  return {
    width: streams[0]!.width,
    height: streams[0]!.height,
    duration: Number(last.pts_time) + Number(last.duration_time ?? 0),
    codecs: streams.map(({ codec_name }) => codec_name),
    times: frames.map(({ pts_time }) => Number(pts_time)),
  };
}

export interface DecodedFrame extends Bitmap {
  readonly time: number;
}

/** Every frame, or only `part` of each. */
export async function decodeFrames(path: string, part?: Rect): Promise<DecodedFrame[]> {
  const found = await probe(path);
  const { x, y, width, height } = part ?? { ...found, x: 0, y: 0 };
  const filters = `scale=flags=accurate_rnd+full_chroma_int,format=rgba,crop=${width}:${height}:${x}:${y}`;
  const bytes = await ffmpeg('-i', path, '-vf', filters, '-fps_mode', 'passthrough', '-f', 'rawvideo', '-');
  const length = width * height * 4;
  if (bytes.length !== length * found.times.length)
    throw new Error(`Not every frame of ${path} was decoded.`);
  return found.times.map((time, index) => {
    const data = new Uint8Array(bytes.subarray(index * length, (index + 1) * length));
    return { width, height, layout: 'rgba', data, time };
  });
}

/** Both ears as one channel, or one of them. */
export async function decodeSound(path: string, ear?: 0 | 1): Promise<Float32Array> {
  const mix = ear === undefined ? ['-ac', 1] : ['-af', `pan=mono|c0=c${ear}`];
  const bytes = await ffmpeg('-i', path, '-vn', ...mix, '-ar', SOUND_RATE, '-f', 'f32le', '-');
  return new Float32Array(new Uint8Array(bytes).buffer);
}

/** The names of an MP4's top boxes. With `moov` before `mdat` and no `moof`, any player can seek in it. */
export function boxesOf(path: string): string[] {
  const [file, names] = [readFileSync(path), [] as string[]];
  for (let at = 0; at < file.length;) {
    names.push(file.toString('latin1', at + 4, at + 8));
    at += file.readUInt32BE(at) === 1 ? Number(file.readBigUInt64BE(at + 8)) : file.readUInt32BE(at);
  }
  return names;
}

export interface Played extends Size {
  readonly duration: number;
  /** Red, green and blue at each of the points, after seeking. */
  readonly colours: number[][];
}

/** Seeks to `time`, looks at `points`, and plays from there to the end. */
export async function playInChromium(path: string, time: number, points: readonly Point[]): Promise<Played> {
  const browser = await chromium.launch({ executablePath: '/usr/bin/chromium', args: ['--disable-gpu'] });
  try {
    const page = await browser.newPage();
    const file = readFileSync(path).toString('base64');
    // As text, since the test runner's compiler adds helpers to functions that the page lacks.
    return await page.evaluate<Played>(`(async () => {
      const bytes = Uint8Array.from(atob('${file}'), (letter) => letter.charCodeAt(0));
      const video = Object.assign(document.createElement('video'), { muted: true, src: URL.createObjectURL(new Blob([bytes])) });
      const next = (name) => new Promise((resolve, reject) => {
        video.addEventListener(name, resolve);
        video.onerror = () => reject(new Error(video.error.message));
      });
      await next('loadeddata');
      const shown = new Promise((resolve) => {
        const check = (_, { mediaTime }) => (mediaTime > ${time / 2} ? resolve() : video.requestVideoFrameCallback(check));
        video.requestVideoFrameCallback(check);
      });
      video.currentTime = ${time};
      await Promise.all([next('seeked'), shown]);
      const { videoWidth: width, videoHeight: height, duration } = video;
      const context = new OffscreenCanvas(width, height).getContext('2d');
      context.drawImage(video, 0, 0);
      const colours = ${JSON.stringify(points)}.map(({ x, y }) => [...context.getImageData(x, y, 1, 1).data.slice(0, 3)]);
      await Promise.all([next('ended'), video.play()]);
      return { width, height, duration, colours };
    })()`);
  } finally {
    await browser.close();
  }
}

export const CORNER = { x: 0, y: 0, width: 20, height: 20 };

/** A small video that flashes white, and beeps at 1,000 Hz, for a fifth of a second in the middle of each second. */
export async function blinkingClip(path: string, seconds: number): Promise<void> {
  const isOn = 'between(mod(t,1),0.499,0.699)';
  const picture = `color=black:s=160x90:r=30:d=${seconds},drawbox=c=white:t=fill:enable='${isOn}'`;
  const sound = `aevalsrc='${isOn}*sin(2000*PI*t)/2':s=44100:d=${seconds}`;
  await ffmpeg('-f', 'lavfi', '-i', picture, '-f', 'lavfi', '-i', sound, '-preset', 'veryfast', path);
}
