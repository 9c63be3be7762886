import { afterEach, describe, expect, test, vi } from 'vitest';
import { openFocus, openKeyGrabber, openScreenCapture } from './index.ts';

afterEach(() => vi.unstubAllEnvs());

describe.runIf(process.platform === 'linux')('a session that cannot be captured', () => {
  test.each([
    [{}, 'DISPLAY is not set'],
    [{ DISPLAY: 'unused', XDG_SESSION_TYPE: 'wayland' }, 'Wayland session'],
    [{ DISPLAY: 'unused', WAYLAND_DISPLAY: 'unused' }, 'Wayland session'],
  ])('%j says why', async (env, message) => {
    for (const name of ['DISPLAY', 'WAYLAND_DISPLAY', 'XDG_SESSION_TYPE']) vi.stubEnv(name, env[name]);
    await expect(openScreenCapture()).rejects.toThrow(message);
    expect(await openFocus()).toBeNull();
    expect(await openKeyGrabber()).toBeNull();
  });
});
