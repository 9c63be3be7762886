import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  hasGlobalHotkeys,
  openFocus,
  openKeyGrabber,
  openScreenCapture,
  openWheel,
  openWindows,
} from './index.ts';

afterEach(() => vi.unstubAllEnvs());

function useSession(env) {
  for (const name of ['DISPLAY', 'WAYLAND_DISPLAY', 'XDG_SESSION_TYPE']) vi.stubEnv(name, env[name]);
}

async function expectNoDesktopAccess() {
  for (const open of [openFocus, openKeyGrabber, openWindows, openWheel]) expect(await open()).toBeNull();
}

describe.runIf(process.platform === 'linux')('the session', () => {
  test('without a display says so', async () => {
    useSession({});
    await expect(openScreenCapture()).rejects.toThrow('DISPLAY is not set');
    await expectNoDesktopAccess();
  });

  test.each([{ XDG_SESSION_TYPE: 'wayland' }, { WAYLAND_DISPLAY: 'unused' }])(
    'with %j uses the portal, never XWayland',
    async (env) => {
      useSession({ DISPLAY: 'unused', ...env });
      expect((await openScreenCapture()).name).toBe('Desktop portal');
      expect(hasGlobalHotkeys()).toBe(false);
      await expectNoDesktopAccess();
    },
  );

  test('on X11 has global hotkeys', () => {
    useSession({ DISPLAY: 'unused' });
    expect(hasGlobalHotkeys()).toBe(true);
  });
});
