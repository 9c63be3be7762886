import { readdirSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { startDesktop } from '../../e2e/support/desktops/desktop.ts';
import { isFullRun } from '../../e2e/support/full-run.ts';
import { pixelAt } from '../../e2e/support/pictures/pictures.ts';
import { firstLine } from '../../e2e/support/system/processes.ts';
import { kwinAllows, takeWithKwin } from './kwin.ts';

/** Answers as KWin 6.7 does, or fails in the named way. Its pixels tell which options came. */
const KWIN = `
import dbus, dbus.service, os, sys
from dbus.mainloop.glib import DBusGMainLoop
from gi.repository import GLib
NAME, way = 'org.kde.KWin.ScreenShot2', sys.argv[1]
def fail(error): raise dbus.DBusException(error, name=f'{NAME}.Error.{error}')
class Screenshots(dbus.service.Object):
    @dbus.service.method(NAME, 'iiuua{sv}h', 'a{sv}')
    def CaptureArea(self, x, y, width, height, options, pipe): fail('NoAuthorized' if way == 'refuses' else 'InvalidArea')
    @dbus.service.method(NAME, 'a{sv}h', 'a{sv}', async_callbacks=('answer', 'error'))
    def CaptureWorkspace(self, options, pipe, answer, error):
        if way == 'refuses': fail('NoAuthorized')
        facts = {'width': 300, 'height': 200, 'stride': 1200, 'format': 30 if way == 'has 10 bits' else 16}
        answer({'type': 'raw', 'scale': 1.5, **{key: dbus.UInt32(value) for key, value in facts.items()}})
        pixel = [10 + options['include-cursor'], 20 + options['native-resolution'], 30 + options['hide-caller-windows'], 255]
        end = pipe.take()
        if way == 'hangs': return
        with os.fdopen(end, 'wb') as file: file.write(bytes(pixel) * 300 * (199 if way == 'stops short' else 200))
bus = dbus.SessionBus(mainloop=DBusGMainLoop())
kept = dbus.service.BusName(NAME, bus), Screenshots(bus, '/org/kde/KWin/ScreenShot2')
print('ready', flush=True)
GLib.MainLoop().run()`;

async function open(way) {
  const desktop = await startDesktop({ width: 64, height: 64, windowManager: false });
  onTestFinished(() => desktop.stop());
  if (way !== 'is absent') await firstLine(desktop.spawn('/usr/bin/python3', ['-c', KWIN, way]));
  return { ...desktop.env, XDG_CURRENT_DESKTOP: 'KDE' };
}

describe.runIf(process.platform === 'linux' && isFullRun)('a stand-in for KWin 6', () => {
  test('gets the options, gives true colours, and leaves no descriptor open', async () => {
    const env = await open('works');
    expect(await kwinAllows(env)).toBe(true);
    const descriptors = readdirSync('/proc/self/fd').length;
    for (const cursor of [false, true]) {
      const picture = await takeWithKwin(env, { cursor });
      expect(pixelAt(picture, 299, 199).slice(0, 3)).toEqual([cursor ? 11 : 10, 21, 30]);
    }
    await expect.poll(() => readdirSync('/proc/self/fd').length).toBeLessThanOrEqual(descriptors);
  });

  test.each(['refuses', 'is absent', 'stops short', 'has 10 bits'])('gives way when it %s', async (way) => {
    const env = await open(way);
    expect(await kwinAllows(env)).toBe(way !== 'refuses' && way !== 'is absent');
    expect(await takeWithKwin(env, {})).toBeNull();
  });

  test('can be cancelled while it hangs', async () => {
    const env = await open('hangs');
    await expect(takeWithKwin(env, { signal: AbortSignal.timeout(200) })).rejects.toThrow('timeout');
  });
});
