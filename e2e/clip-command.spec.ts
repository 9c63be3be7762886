// `blitsnip clip`, on files that FFmpeg made, judged by FFmpeg.
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIST } from '../build/paths.ts';
import { POLL } from './support/app/app.ts';
import { blitsnip, startCommand } from './support/app/command.ts';
import { historyFiles } from './support/app/history.ts';
import { flashesIn, levelsApart } from './support/app/recording.ts';
import { findWindows } from './support/desktops/window-watch.ts';
import { expect, test } from './support/fixtures.ts';
import { FULL } from './support/full-run.ts';
import { pixelAt } from './support/pictures/pictures.ts';
import { blinkingClip, CORNER, decodeFrames, decodeSound, ffmpeg, probe } from './support/pictures/video.ts';
import { waitForWindow } from './support/programs/programs.ts';
import { beepsIn } from './support/sound/sound.ts';

async function scene(open) {
  const { desktop } = await open({ debugger: false });
  const file = (name) => join(desktop.home, name);
  async function clip(input, output, ...flags) {
    const { code, stderr } = await blitsnip(desktop, 'clip', file(input), file(output), ...flags);
    expect(code, stderr).toBe(0);
    return file(output);
  }
  return { desktop, file, clip };
}

const busy = (path, seconds, size = '480x270') =>
  ffmpeg(
    '-f',
    'lavfi',
    '-i',
    `testsrc2=s=${size}:d=${seconds}:r=30`,
    '-f',
    'lavfi',
    '-i',
    `anoisesrc=d=${seconds}`,
    '-preset',
    'ultrafast',
    path,
  );

function expectNear(times, expected, within) {
  expect(times).toHaveLength(expected.length);
  for (const [index, time] of times.entries())
    expect(Math.abs(time - expected[index])).toBeLessThanOrEqual(within);
}

test('what is cut is in neither picture nor sound, and the two keep in step at another speed', async ({
  open,
}) => {
  const { desktop, file, clip } = await scene(open);
  await blinkingClip(file('in.mp4'), 6);
  const path = await clip('in.mp4', 'out.mp4', '--cut', '1.2-2.2', '--cut', '0:03.2-0:04.2', '--speed', '2');
  expect((await probe(path)).duration).toBeCloseTo(2, 2);
  const expected = [0.25, 0.75, 1.25, 1.75];
  const beeps = beepsIn(await decodeSound(path));
  expectNear(await flashesIn(path, CORNER), expected, 0.034);
  expectNear(
    beeps.map(({ time }) => time),
    expected,
    0.03,
  );
  expect(beeps.map(({ pitch }) => pitch)).toEqual([1000, 1000, 1000, 1000]);
  expect(historyFiles(desktop)).toEqual([]);
});

test('MP4, WebM and GIF of other programs become each other', FULL, async ({ open }) => {
  const { file, clip } = await scene(open);
  await blinkingClip(file('in.mp4'), 2);
  await ffmpeg('-i', file('in.mp4'), '-ac', 6, '-deadline', 'realtime', file('in.webm'));
  await ffmpeg('-i', file('in.mp4'), '-vf', 'fps=10', file('in.gif'));
  for (const [input, output, flags, facts] of [
    ['in.webm', 'a.mp4', [], { width: 160, codecs: ['h264', 'aac'] }],
    ['in.mp4', 'b.webm', ['--scale', '50%'], { width: 80, codecs: ['vp9', 'opus'] }],
    ['in.mp4', 'c.gif', [], { width: 160, codecs: ['gif'] }],
    ['in.gif', 'd.mp4', [], { width: 160, codecs: ['h264'] }],
    ['in.mp4', 'e.mp4', ['--mute'], { codecs: ['h264'] }],
  ]) {
    const path = await clip(input, output, ...flags);
    expect(await probe(path), output).toMatchObject({ ...facts, duration: expect.closeTo(2, 1) });
    expectNear(await flashesIn(path, CORNER), [0.5, 1.5], 0.034);
    if (facts.codecs.length > 1)
      expectNear(
        beepsIn(await decodeSound(path)).map(({ time }) => time),
        [0.5, 1.5],
        0.03,
      );
  }

  const red = 'color=0xc03020:s=320x180:d=1,drawbox=w=160:h=180:c=0x2060c0:t=fill';
  const tags = ['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'bt709'];
  await ffmpeg(
    '-f',
    'lavfi',
    '-i',
    red,
    '-vf',
    'scale=in_color_matrix=bt601:out_color_matrix=bt709',
    ...tags,
    file('flat.mp4'),
  );
  await ffmpeg(
    '-i',
    file('flat.mp4'),
    '-c',
    'copy',
    '-metadata:s:v',
    'rotate=90',
    '-metadata',
    'title=hunter2',
    file('turned.mp4'),
  );
  const upright = await clip('turned.mp4', 'upright.mp4');
  const [frame] = await decodeFrames(upright);
  expect([frame.width, frame.height, readFileSync(upright).includes('hunter2')]).toEqual([180, 320, false]);
  expect(levelsApart(pixelAt(frame, 90, 40), [0xc0, 0x30, 0x20])).toBeLessThanOrEqual(12);
});

/** Rewrites the one edit of an MP4 whose index is at its end, as editors do that trim without encoding. */
function withEdits(path, edits) {
  const bytes = readFileSync(path);
  const at = bytes.lastIndexOf('elst') + 8;
  const ticks = bytes.readUInt32BE(bytes.lastIndexOf('mdhd') + 16);
  const numbers = [
    edits.length,
    ...edits.flatMap(([start, end]) => [1000 * (end - start), ticks * start, 0x10000]),
  ];
  const list = Buffer.from(Uint32Array.from(numbers).buffer).swap32();
  for (const type of ['moov', 'trak', 'edts', 'elst']) {
    const box = bytes.lastIndexOf(type) - 4;
    bytes.writeUInt32BE(bytes.readUInt32BE(box) + list.length - 16, box);
  }
  return Buffer.concat([bytes.subarray(0, at), list, bytes.subarray(at + 16)]);
}

test(
  'what another program trimmed or cropped stays out, and an untouched picture is copied',
  FULL,
  async ({ open }) => {
    const { desktop, file, clip } = await scene(open);
    await ffmpeg(
      '-f',
      'lavfi',
      '-i',
      'testsrc2=s=320x180:d=3:r=30',
      '-bf',
      0,
      '-pix_fmt',
      'yuv420p',
      file('in.mp4'),
    );
    for (const [edit, frames] of [
      [[0, 1], 30],
      [[1, 3], 60],
      [[0.5, 2], 45],
    ]) {
      writeFileSync(file('trimmed.mp4'), withEdits(file('in.mp4'), [edit]));
      const path = await clip('trimmed.mp4', 'out.mp4');
      expect([(await probe(path)).times.length, readFileSync(path).includes('elst')], String(edit)).toEqual([
        frames,
        false,
      ]);
    }
    writeFileSync(
      file('split.mp4'),
      withEdits(file('in.mp4'), [
        [0, 1],
        [2, 3],
      ]),
    );
    expect(await blitsnip(desktop, 'clip', file('split.mp4'), file('no.mp4'))).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('cut from its middle'),
    });

    await ffmpeg(
      '-i',
      file('in.mp4'),
      '-c',
      'copy',
      '-bsf:v',
      'h264_metadata=crop_right=160',
      file('hidden.mp4'),
    );
    await ffmpeg('-i', file('hidden.mp4'), '-c', 'copy', file('cropped.mp4'));
    const coded = await ffmpeg(
      '-flags2',
      '+ignorecrop',
      '-i',
      await clip('cropped.mp4', 'out.mp4'),
      '-frames:v',
      1,
      '-f',
      'apng',
      '-',
    );
    expect(coded.readUInt32BE(16)).toBe(160);

    await busy(file('sound.mp4'), 2, '320x180');
    const muted = await clip('sound.mp4', 'out.mp4', '--mute');
    const sumOf = (path) => ffmpeg('-i', path, '-an', '-f', 'md5', '-').then(String);
    expect(await sumOf(muted)).toBe(await sumOf(file('sound.mp4')));
    expect([file('sound.mp4'), muted].map((path) => readFileSync(path).includes('x264 - core'))).toEqual([
      true,
      false,
    ]);
  },
);

test('--max-size gets each format under its size, and uses most of it', FULL, async ({ open }) => {
  const { file, clip } = await scene(open);
  await busy(file('in.mp4'), 3);
  for (const [name, bytes] of [
    ['out.mp4', 150_000],
    ['out.webm', 100_000],
    ['out.gif', 300_000],
  ]) {
    const path = await clip('in.mp4', name, '--max-size', `${bytes / 1e6}MB`);
    expect(statSync(path).size, name).toBeLessThan(bytes);
    expect(statSync(path).size, name).toBeGreaterThan(bytes / 3);
    expect((await probe(path)).duration, name).toBeCloseTo(3, 0);
  }
});

test('a bad file or an edit that cannot be is named, and nothing is written', FULL, async ({ open }) => {
  const { desktop, file } = await scene(open);
  await busy(file('in.mp4'), 2, '160x90');
  await ffmpeg('-i', file('in.mp4'), '-c', 'copy', '-movflags', 'faststart', file('front.mp4'));
  await ffmpeg('-i', file('in.mp4'), '-deadline', 'realtime', file('in.webm'));
  await ffmpeg('-i', file('in.mp4'), file('in.gif'));
  await ffmpeg('-i', file('in.mp4'), '-c:v', 'mpeg4', file('old.mp4'));
  await ffmpeg('-i', file('in.mp4'), '-vn', file('sound.mp4'));
  for (const name of ['in.mp4', 'front.mp4', 'in.webm', 'in.gif'])
    writeFileSync(file(`half-${name}`), readFileSync(file(name)).subarray(0, statSync(file(name)).size >> 1));
  writeFileSync(file('garbled.mp4'), readFileSync(file('front.mp4')).fill(0x55, 20_000, 40_000));
  writeFileSync(file('text.mp4'), 'Not a video at all.');
  writeFileSync(file('out.mp4'), 'as it was');
  const before = readdirSync(desktop.home);
  for (const [input, flags, cause] of [
    ['none.mp4', [], /no such file/i],
    ['text.mp4', [], /no MP4, WebM or GIF/],
    ['half-in.mp4', [], /damaged.*incomplete/],
    ['half-front.mp4', [], /cut short/],
    ['half-in.webm', [], /cut short/],
    ['half-in.gif', [], /damaged.*end of image/],
    ['garbled.mp4', [], /damaged/],
    ['old.mp4', [], /encoded as mp4v/],
    ['sound.mp4', [], /no picture/],
    ['in.mp4', ['--cut', '5-6'], /only 2 s long/],
    ['in.mp4', ['--cut', '0-'], /leave nothing/],
    ['in.mp4', ['--max-size', '5kB'], /the sound alone/],
    ['in.mp4', ['--max-size', '0.5kB', '--mute'], /the smallest file came to/],
  ]) {
    const { code, stderr } = await blitsnip(desktop, 'clip', file(input), file('out.mp4'), ...flags);
    expect.soft([code, stderr], input).toEqual([1, expect.stringMatching(cause)]);
  }
  expect([readdirSync(desktop.home), readFileSync(file('out.mp4'), 'utf8')]).toEqual([before, 'as it was']);
});

test('Ctrl+C stops the work, and leaves no file', FULL, async ({ open }) => {
  const { desktop, file } = await scene(open);
  await busy(file('in.mp4'), 10);
  const encoders = () => findWindows(desktop.x, { title: 'Blitsnip encoder', orHidden: true }).length;
  const before = readdirSync(desktop.home);
  const { child, ended } = startCommand(desktop, 'clip', file('in.mp4'), file('out.gif'), '--speed', '0.5');
  await expect.poll(encoders, POLL).toBe(1);
  child.kill('SIGINT');
  expect((await ended).code).toBe(2);
  await expect.poll(encoders, POLL).toBe(0);
  expect(readdirSync(desktop.home)).toEqual(before);
});

test('in a terminal a bar shows the progress, and Ctrl+C there clears it', FULL, async ({ open }) => {
  const { desktop, file } = await scene(open);
  await busy(file('in.mp4'), 20);
  const command = [process.execPath, join(DIST, 'cli.cjs'), 'clip', file('in.mp4'), file('out.gif')];
  const logged = ['script', '--quiet', '--flush', '--command', `exec '${command.join("' '")}'`, file('log')];
  writeFileSync(file('log'), '');
  desktop.spawn('xterm', ['-T', 'Shell', '-e', ...logged]);
  await desktop.xdotool('windowactivate', '--sync', await waitForWindow(desktop, { title: 'Shell' }));
  const log = () => readFileSync(file('log'), 'utf8');
  const shares = () =>
    [...log().matchAll(/\r\[[#-]{24}] +(\d+)% out\.gif/g)].map(([, share]) => Number(share));
  await expect.poll(() => new Set(shares()).size, { timeout: 40_000 }).toBeGreaterThan(3);
  await desktop.xdotool('key', 'ctrl+c');
  await expect.poll(log, POLL).toContain('COMMAND_EXIT_CODE="2"');
  expect(shares()).toEqual(shares().sort((a, b) => a - b));
  expect(log()).toMatch(/\r {30,}\r/);
  expect(readdirSync(desktop.home).filter((name) => name.includes('out'))).toEqual([]);
});

test('a colour stays the same, whichever matrix the video has', FULL, async ({ open }) => {
  const { file, clip } = await scene(open);
  for (const [matrix, primaries] of [
    ['bt709', 'bt709'],
    ['smpte170m', 'bt709'],
    ['smpte170m', 'smpte170m'],
  ]) {
    const tags = [
      '-colorspace',
      matrix,
      '-color_primaries',
      primaries,
      '-color_trc',
      'bt709',
      '-color_range',
      'tv',
    ];
    const filters = `format=rgb24,scale=out_color_matrix=${matrix},format=yuv420p`;
    await ffmpeg(
      '-f',
      'lavfi',
      '-i',
      'color=0x30c020:s=160x90:d=0.2',
      '-vf',
      filters,
      ...tags,
      file('in.mp4'),
    );
    const [frame] = await decodeFrames(await clip('in.mp4', 'out.mp4'));
    expect(levelsApart(pixelAt(frame, 80, 40), [0x30, 0xc0, 0x20]), matrix).toBeLessThanOrEqual(5);
  }
});
