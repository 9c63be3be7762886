import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { DIST } from '../../build/paths.ts';
import { crop } from '../../core/pixels/bitmap.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, pixelAt, readPicture } from '../../e2e/support/pictures/pictures.ts';
import { version } from '../../package.json';

const COMMAND = join(DIST, 'cli.cjs');
const LEFT = { x: 0, y: 0, width: 640, height: 480 };
const RIGHT = { x: 640, y: 0, width: 800, height: 600, primary: true };
const wallpaper = noise({ width: 1440, height: 600 }, 1);

describe.runIf(process.platform === 'linux')('the built command', () => {
  let desktop, folder;

  function run(command, ...args) {
    const { status, stdout, stderr } = spawnSync(command, args, {
      env: desktop.env,
      cwd: folder,
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr: String(stderr) };
  }
  const blitsnip = (...args) => run(COMMAND, ...args);
  /** The command is `$0` in `script`. */
  const shell = (script) => run('bash', '-o', 'pipefail', '-c', script, COMMAND);

  async function capture(...args) {
    const result = blitsnip('capture', ...args, '-o', '-');
    expect(result).toMatchObject({ status: 0, stderr: '' });
    return readPicture(result.stdout);
  }

  function expectRefusal(result, status, message) {
    expect(result).toMatchObject({
      status,
      stdout: Buffer.alloc(0),
      stderr: expect.stringContaining(message),
    });
    expect(result.stderr).toMatch(/^blitsnip: /);
    expect(result.stderr).not.toMatch(/^\s+at /m);
  }

  beforeAll(async () => {
    await bundle('cli');
    desktop = await startDesktop({ monitors: [LEFT, RIGHT], windowManager: false });
    await desktop.setWallpaper(wallpaper);
  });
  beforeEach(() => {
    folder = mkdtempSync(join(desktop.home, 'work-'));
  });
  afterAll(() => desktop?.stop());

  describe('area', () => {
    it('is all screens by default, black where there is none', async () => {
      const all = await capture();
      expect(all).toMatchObject({ width: 1440, height: 600 });
      for (const screen of [LEFT, RIGHT])
        expect(countDifferences(crop(all, screen), crop(wallpaper, screen))).toBe(0);
      expect(pixelAt(all, 639, 480)).toEqual([0, 0, 0, 255]);
    });

    it('is one screen, numbered from 0', async () => {
      expect(countDifferences(await capture('--screen', '0'), crop(wallpaper, LEFT))).toBe(0);
      expect(countDifferences(await capture('--screen', '1'), crop(wallpaper, RIGHT))).toBe(0);
    });

    it.each([1, 2, 3, 4, 5])('is a region %i wide, at the seam', async (width) => {
      const expected = crop(wallpaper, { x: 638, y: 10, width, height: 9 });
      expect(countDifferences(await capture('--region', `${width}x9+638+10`), expected)).toBe(0);
    });

    it.each(['100x100+-50+0', '100x100-50+0'])('starts left of the screen with %s', async (region) => {
      const picture = await capture('--region', region);
      const half = { x: 0, y: 0, width: 50, height: 100 };
      expect(countDifferences(crop(picture, { ...half, x: 50 }), crop(wallpaper, half))).toBe(0);
      expect(pixelAt(picture, 49, 0)).toEqual([0, 0, 0, 255]);
    });

    it('shows the cursor with --cursor only', async () => {
      await desktop.run('xsetroot', ['-cursor_name', 'left_ptr']);
      await desktop.xdotool('mousemove', 150, 150);
      const bare = crop(wallpaper, { x: 100, y: 100, width: 100, height: 100 });
      expect(countDifferences(await capture('--region', '100x100+100+100'), bare)).toBe(0);
      expect(
        countDifferences(await capture('--region', '100x100+100+100', '--cursor'), bare),
      ).toBeGreaterThan(20);
    });
  });

  describe('output', () => {
    it.each([
      ['a.b.c.bmp', 'BMP3'],
      ['SHOT.BMP', 'BMP3'],
      ['Снимки 截图/shot.bmp', 'BMP3'],
      ['no-extension', 'BMP3'],
      ['shot.PNG', 'PNG'],
      ['shot.jpg', 'JPEG'],
      ['shot.webp', 'WEBP'],
    ])('named %s is %s', (name, format) => {
      mkdirSync(join(folder, 'Снимки 截图'));
      expect(blitsnip('capture', '--screen', '0', '-o', name)).toEqual({
        status: 0,
        stdout: Buffer.alloc(0),
        stderr: '',
      });
      const { stdout } = spawnSync('identify', ['-format', '%m %wx%h', '-'], {
        input: readFileSync(join(folder, name)),
      });
      expect(String(stdout)).toBe(`${format} 640x480`);
    });

    it('is BMP on standard output, unless --format says otherwise', () => {
      const start = (...args) => blitsnip('capture', ...args).stdout.toString('latin1', 0, 4);
      expect(start('-o', '-')).toMatch(/^BM/);
      expect(start('-o', '/dev/stdout', '--format', 'PNG')).toBe('\x89PNG');
    });

    it('takes the output flags of convert', async () => {
      const area = { x: 12, y: 23, width: 8, height: 2 };
      const flags = ['--region', '50x50+10+20', '--crop', '8x2+2+3', '--bpp', '4', '--rle'];
      const { stdout } = blitsnip('capture', ...flags, '-o', '-');
      expect([stdout.readUInt16LE(28), stdout.readUInt32LE(30)]).toEqual([4, 2]);
      expect(countDifferences(await readPicture(stdout), crop(wallpaper, area))).toBe(0);
      const red = await capture('--region', '1x1+12+23', '--channel', 'r', '--invert', '--format', 'pgm');
      expect(pixelAt(red, 0, 0)[1]).toBe(255 - pixelAt(wallpaper, 12, 23)[0]);
    });

    it('arrives whole through a pipe that another program made non-blocking', async () => {
      const unblock = `perl -MFcntl -e 'fcntl(STDOUT, F_SETFL, O_NONBLOCK); exec @ARGV'`;
      const { stdout } = shell(`${unblock} "$0" capture --screen 1 -o - | dd bs=64 status=none`);
      expect(countDifferences(await readPicture(stdout), crop(wallpaper, RIGHT))).toBe(0);
    });

    it('replaces the named file, but not when the write fails midway', () => {
      writeFileSync(join(folder, 'a.bmp'), 'old');
      expectRefusal(
        shell('ulimit -f 100; "$0" capture -o a.bmp'),
        1,
        'Could not save a.bmp: the file is larger',
      );
      expect(readFileSync(join(folder, 'a.bmp'), 'utf8')).toBe('old');
      expect(blitsnip('capture', '--region', '4x1+0+0', '-o', 'a.bmp').status).toBe(0);
      expect(statSync(join(folder, 'a.bmp')).size).toBe(66);
      expect(readdirSync(folder)).toEqual(['a.bmp']);
    });

    it.each([
      ['| head -c 2 > /dev/null', 'the program reading it has stopped'],
      ['> /dev/full', 'the disk is full'],
    ])('says why %s fails', (redirection, cause) => {
      expectRefusal(shell(`"$0" capture -o - ${redirection}`), 1, `standard output: ${cause}.`);
    });

    it('is on the disk before it takes the place of the old file', () => {
      writeFileSync(join(folder, 'a.bmp'), 'old');
      const { stderr } = shell('strace -fy -e trace=fsync,/^rename "$0" capture -o a.bmp');
      expect(stderr.match(/\b(fsync|rename)(?=.*\.tmp)/g)).toEqual(['fsync', 'rename']);
    });

    it.each(['windows', 'doctor --json'])('of `%s` is not lost silently on a full disk', (line) => {
      expectRefusal(shell(`"$0" ${line} > /dev/full`), 1, 'standard output: the disk is full.');
    });

    it('never goes to a terminal', () => {
      const { status, stdout } = run('script', '-qec', `'${COMMAND}' capture -o -`, '/dev/null');
      expect([status, String(stdout)]).toEqual([64, expect.stringMatching(/^blitsnip: .* to a terminal/)]);
    });
  });

  it.each([
    ['snap', 64, "unknown command 'snap'"],
    ['capture', 64, '--output'],
    ['capture -o a.bmp --cursr', 64, 'Did you mean --cursor?'],
    ['capture -o a.bmp b.bmp', 64, 'too many arguments'],
    ['capture -o a.gif', 64, 'none of bmp, png, jpeg, webp'],
    ['capture -o - --format gif', 64, 'one of bmp, png, jpeg, webp'],
    ['capture -o a.bmp -d 1.5', 64, 'whole milliseconds'],
    ['capture -o a.bmp -d 9999999999', 64, 'longest delay'],
    ['capture -o a.bmp --screen -1', 64, 'numbered from 0'],
    ['capture -o a.bmp --screen 0 --region 1x1+0+0', 64, 'cannot be used with'],
    ['capture -o a.bmp --region 999999x999999+0+0', 64, 'too large'],
    // With an hour's delay, these show that the refusal comes first.
    ['capture -o a.bmp -d 3600000 --screen 2', 1, 'no screen 2. The screens are:\n  0: 640x480+0+0'],
    ['capture -o a.bmp -d 3600000 --region 9x9+0+500', 1, 'lies on no screen'],
    ['capture -o a.webp -d 3600000 --region 20000x1+0+0', 1, 'too large for WebP'],
    ['capture -o a.bmp -d 3600000 --rle --bpp 24', 64, 'needs 4 or 8 bits'],
    ['capture -o a.bmp -d 3600000 --screen 0 --crop 641x1+0+0', 1, 'outside the picture'],
    ['capture -o missing/a.bmp', 1, 'missing/a.bmp: there is no such folder'],
    ['capture -o .', 1, 'it is a folder'],
  ])('refuses "%s" with exit code %i', (line, status, message) => {
    expectRefusal(run('timeout', '30', COMMAND, ...line.split(' ')), status, message);
    expect(readdirSync(folder)).toEqual([]);
  });

  it.each([
    [[], 64, '-o/--output'],
    [['-o', 'clip.avi'], 64, '.mp4, .webm, .gif'],
    [['-o', 'clip.gif', '--audio', 'mic'], 64, 'A GIF has no sound'],
    [['-o', 'clip.mp4', '--fps', '61'], 64, 'from 1 to 60'],
    [['-o', 'clip.mp4', '--duration', '0'], 64, 'seconds above 0'],
    [['-o', 'clip.mp4', '--screen', '0', '--window', 'active'], 64, 'cannot be used with'],
    [['-o', 'clip.mp4', '--stop'], 64, 'cannot be used with'],
    [['-o', 'gone/clip.mp4'], 1, 'there is no such folder'],
    [['--stop'], 1, 'Nothing is being recorded'],
  ])('refuses to record with %j, before it starts the app', (args, status, message) => {
    expectRefusal(blitsnip('record', ...args), status, message);
  });

  it('says when there is no display', () => {
    expectRefusal(shell('DISPLAY= "$0" capture -o a.bmp'), 1, 'no display');
  });

  it('waits out the delay', () => {
    const start = performance.now();
    expect(blitsnip('capture', '-d', '700', '-o', 'a.bmp').status).toBe(0);
    expect(performance.now() - start).toBeGreaterThanOrEqual(700);
  });

  it('exits with 2 on Ctrl+C during the delay, and saves nothing', async () => {
    const child = desktop.spawn(process.execPath, [
      COMMAND,
      'capture',
      '-d',
      '3600000',
      '-o',
      join(folder, 'a.bmp'),
    ]);
    // Node always catches SIGINT. SIGHUP, the mask's lowest bit, shows that our own handlers are in place.
    await expect
      .poll(() => readFileSync(`/proc/${child.pid}/status`, 'utf8'), { timeout: 30_000 })
      .toMatch(/^SigCgt:.*[13579bdf]$/m);
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([2, null]);
    expect(readdirSync(folder)).toEqual([]);
  });

  it.each([
    ['--version', `${version}\n`],
    ['--help', 'Exit codes: 0 done, 1 failed, 2 cancelled, 64 wrong usage.'],
    ['capture --help', 'Examples:\n  blitsnip capture -o all.bmp'],
    ['help capture', '--region <WxH+X+Y>'],
  ])('answers %s', (line, text) => {
    const { status, stdout } = blitsnip(...line.split(' '));
    expect([status, String(stdout)]).toEqual([0, expect.stringContaining(text)]);
  });

  it('gives its help to a reader that stops early, and names a write that fails', () => {
    expect(shell('"$0" --help | head -c 1')).toMatchObject({ status: 0, stderr: '' });
    expectRefusal(shell('"$0" --help > /dev/full'), 1, 'standard output');
  });
});
