import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../../build/bundle/index.ts';
import { ROOT } from '../../build/paths.ts';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { countDifferences, noise, readPicture } from '../../e2e/support/pictures/pictures.ts';

describe.runIf(process.platform === 'linux')('the built command under Wine', () => {
  const wallpaper = noise({ width: 640, height: 480 }, 3);
  let desktop;

  function wine(...args) {
    const script = [join(ROOT, 'node_modules/.bin/tsx'), join(ROOT, 'build/wine/main.ts')];
    // The user's own home, for npm's settings should a binary have to be fetched.
    const env = { ...desktop.env, HOME: process.env.HOME };
    return spawnSync(process.execPath, [...script, ...args], { env, cwd: desktop.home, maxBuffer: Infinity });
  }

  beforeAll(async () => {
    await bundle('cli');
    desktop = await startDesktop({ width: 640, height: 480 });
    await desktop.setWallpaper(wallpaper);
  });
  afterAll(() => desktop?.stop());

  it('writes a BMP to standard output, byte for byte', async () => {
    const { status, stdout } = wine('capture', '-o', '-');
    expect(status).toBe(0);
    expect(countDifferences(await readPicture(stdout), wallpaper)).toBe(0);
  });

  it('saves a PNG to a relative path, then replaces it by its absolute Unix path', async () => {
    const path = join(desktop.home, 'снимок 截图.png');
    expect(wine('capture', '--region', '5x5+0+0', '-o', 'снимок 截图.png').status).toBe(0);
    expect(await readPicture(path)).toMatchObject({ width: 5, height: 5 });
    expect(wine('capture', '-o', path).status).toBe(0);
    expect(countDifferences(await readPicture(path), wallpaper)).toBe(0);
  });

  it('passes on the message and the exit code', () => {
    const { status, stderr } = wine('capture', '--region', 'wide', '-o', '-');
    expect([status, String(stderr)]).toEqual([64, expect.stringContaining('Write it as WxH+X+Y')]);
  });
});
