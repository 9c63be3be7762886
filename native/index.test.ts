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
  for (const open of [openKeyGrabber, openWindows, openWheel]) expect(await open()).toBeNull();
}

describe.runIf(process.platform === 'linux')('the session', () => {
  test('without a display says so', async () => {
    useSession({});
    await expect(openScreenCapture()).rejects.toThrow('DISPLAY is not set');
    await expectNoDesktopAccess();
    expect(await openFocus()).toBeNull();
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

  test('on Wayland can move the focus only where there is XWayland', async () => {
    useSession({ WAYLAND_DISPLAY: 'unused' });
    expect(await openFocus()).toBeNull();
    useSession({ WAYLAND_DISPLAY: 'unused', DISPLAY: 'unused' });
    expect(await openFocus()).not.toBeNull();
  });

  test('on X11 has global hotkeys', () => {
    useSession({ DISPLAY: 'unused' });
    expect(hasGlobalHotkeys()).toBe(true);
  });
});
