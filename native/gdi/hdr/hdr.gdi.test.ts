import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../../build/bundle/index.ts';
import { DIST } from '../../../build/paths.ts';
import { callOnWindows, openWindowsNode } from '../../../build/wine/windows-node.ts';
import { compose, crop } from '../../../core/pixels/bitmap.ts';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import {
  countDifferences,
  magicked,
  noise,
  readPicture,
  solid,
} from '../../../e2e/support/pictures/pictures.ts';
import { inScRgb, withHdrStandIn } from '../../../e2e/support/system/hdr-windows.ts';

const ALL = { x: 0, y: 0, width: 1440, height: 600 };
const SDR = { x: 0, y: 0, width: 800, height: 600, primary: true };
const HDR = { x: 800, y: 40, width: 640, height: 480 };
const NAME = '\\\\.\\DISPLAY2';
const WHITE = 2.5;

describe.runIf(process.platform === 'linux')('an HDR monitor beside an ordinary one', () => {
  // GDI and the stand-in show different pictures, so each pixel tells where it came from.
  const [wallpaper, inHdr] = [noise(ALL, 1), noise(HDR, 2)];
  const screens = (second) =>
    compose(
      [
        { origin: ALL, bitmap: solid(ALL, [0, 0, 0]) },
        { origin: SDR, bitmap: crop(wallpaper, SDR) },
        { origin: HDR, bitmap: second },
      ],
      ALL,
    );
  const [read, fallenBack] = [screens(inHdr), screens(crop(wallpaper, HDR))];
  let desktop, node;

  function showing(picture, settings = {}) {
    const HDR_FRAME = join(desktop.home, 'frame');
    writeFileSync(HDR_FRAME, inScRgb(picture, WHITE));
    const env = { ...node.env, HDR_MONITOR: NAME, HDR_WHITE: String(WHITE * 1000), HDR_FRAME, ...settings };
    return { ...node, env };
  }

  function blitsnip({ command, args, env }, ...line) {
    const ended = spawnSync(command, [...args, join(DIST, 'cli.cjs'), ...line], {
      env,
      maxBuffer: Infinity,
      timeout: 20_000,
    });
    expect([ended.status, ended.error], String(ended.stderr)).toEqual([0, undefined]);
    return ended;
  }

  async function capture(windows, expected, ...flags) {
    const { stdout, stderr } = blitsnip(windows, 'capture', '-o', '-', ...flags);
    return { wrong: countDifferences(await readPicture(stdout), expected), said: String(stderr) };
  }

  const probe = (windows, ...call) =>
    callOnWindows(windows, join(import.meta.dirname, '../probes/hdr.ts'), ...call);

  beforeAll(async () => {
    await bundle('cli');
    desktop = await startDesktop({ monitors: [SDR, HDR] });
    await desktop.run('xrandr');
    await desktop.setWallpaper(wallpaper);
    node = await withHdrStandIn(await openWindowsNode(desktop.env), desktop.home);
  });
  afterAll(async () => {
    await node?.close();
    await desktop?.stop();
  });

  // As in Microsoft's DesktopDuplication sample, where ROTATE90 puts a frame's bottom edge on the desktop's left.
  it.each([0, 90, 180, 270])('comes out at its sRGB values when rotated by %d degrees', async (degrees) => {
    const windows = showing(await magicked(inHdr, `-rotate -${degrees}`), { HDR_ROTATION: String(degrees) });
    expect(await capture(windows, read)).toEqual({ wrong: 0, said: '' });
  });

  it('gives its part of a region, and is left alone for one that lies beside it', async () => {
    const across = crop(read, { x: 750, y: 20, width: 131, height: 77 });
    expect(await capture(showing(inHdr), across, '--region', '131x77+750+20')).toEqual({
      wrong: 0,
      said: '',
    });
    const broken = showing(inHdr, { HDR_FAULT: 'crash' });
    expect(await capture(broken, crop(read, SDR), '--screen', '0')).toEqual({ wrong: 0, said: '' });
  });

  it('is frozen for a snip, with the cursor on top, while frames stay with GDI', async () => {
    const { frozen, frame } = await probe(showing(inHdr), 'freezeWithCursor', { x: 900, y: 100 });
    const cursor = { origin: { x: 900, y: 100 }, bitmap: solid({ width: 32, height: 32 }, [255, 0, 0]) };
    expect(countDifferences(frozen, compose([{ origin: HDR, bitmap: inHdr }, cursor], HDR))).toBe(0);
    expect(countDifferences(frame, crop(wallpaper, HDR))).toBe(0);
  });

  it.each([
    ['white', 'Windows does not tell the level of white'],
    ['unlisted', 'no graphics card lists the monitor'],
    ['D3D11CreateDevice', 'D3D11CreateDevice failed with 0x80004005'],
    ['QueryInterface', 'QueryInterface failed with 0x80004002'],
    ['DuplicateOutput1', 'DuplicateOutput1 failed with 0x80070005'],
    ['timeout', 'AcquireNextFrame failed with 0x887a0027'],
    ['pointer', 'no frame held a picture'],
    ['format', 'the frame has format 87'],
    ['size', 'the frame is 641x480'],
    ['CreateTexture2D', 'CreateTexture2D failed with 0x80004005'],
    ['Map', 'Map failed with 0x80004005'],
    ['black', 'the frame was black'],
    ['crash', 'the reader ended with 0xc0000005'],
    ['hang', 'no answer came in 3 seconds'],
  ])('falls back to GDI with a warning: %s', async (HDR_FAULT, reason) => {
    expect(await capture(showing(inHdr, { HDR_FAULT }), fallenBack)).toEqual({
      wrong: 0,
      said: `blitsnip: warning: ${NAME} could not be read in HDR (${reason}), so it may look washed out.\n`,
    });
  });

  it('does not keep the next snip waiting for a driver that has hung', async () => {
    const [first, second] = await probe(showing(inHdr, { HDR_FAULT: 'hang' }), 'timeTwoSnips');
    expect([first > 2900, second < 2000]).toEqual([true, true]);
  });

  it('is named by doctor, with a note only after a fallback', () => {
    const doctor = (settings) => JSON.parse(blitsnip(showing(inHdr, settings), 'doctor', '--json').stdout);
    const { capture, notes } = doctor();
    expect(capture.monitors).toEqual([
      '\\\\.\\DISPLAY1 800x600+0+0',
      `${NAME} 640x480+800+40, HDR with white at 200 nits`,
    ]);
    expect(notes).toEqual([]);
    expect(doctor({ HDR_FAULT: 'Map' }).notes).toEqual([
      expect.stringMatching(/^DISPLAY2 could not .* Map failed/),
    ]);
  });
});
