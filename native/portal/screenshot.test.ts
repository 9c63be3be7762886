import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { busConfig } from '../../e2e/support/desktop-config.ts';
import { countDifferences, noise, writePng } from '../../e2e/support/pictures.ts';
import { end, firstLine, run, spawnTied } from '../../e2e/support/processes.ts';
import { openSessionBus } from './bus.ts';
import { openPortalCapture } from './capture.ts';
import { takeScreenshot } from './screenshot.ts';

async function startBus({ abstract = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  const config = busConfig(join(folder, 'bus'));
  writeFileSync(join(folder, 'bus.conf'), abstract ? config.replace('path=', 'abstract=') : config);
  const args = ['--nofork', '--print-address', `--config-file=${join(folder, 'bus.conf')}`];
  const daemon = spawnTied('dbus-daemon', args, process.env);
  onTestFinished(async () => {
    await end(daemon);
    rmSync(folder, { recursive: true });
  });
  const env = { DBUS_SESSION_BUS_ADDRESS: await firstLine(daemon), XDG_RUNTIME_DIR: folder };
  return { env, daemon, file: join(folder, 'снимок 1.png') };
}

/** A portal that answers before it replies to the call. `answer` gives a code and a URI, or nothing. */
async function fakePortal(env, answer) {
  const bus = await openSessionBus(env);
  bus.connection.on('error', () => undefined);
  const parents = [];
  function Screenshot(parent, options, { sender }) {
    parents.push(parent);
    const token = options.find(([key]) => key === 'handle_token')[1][1][0];
    const handle = `/org/freedesktop/portal/desktop/request/${sender.slice(1).replace('.', '_')}/${token}`;
    const [code, uri] = answer() ?? [];
    const body = [code, uri ? [['uri', ['s', String(uri)]]] : []];
    if (code !== undefined)
      bus.sendSignal(handle, 'org.freedesktop.portal.Request', 'Response', 'ua{sv}', body);
    return handle;
  }
  const description = { name: 'org.freedesktop.portal.Screenshot', methods: { Screenshot: ['sa{sv}', 'o'] } };
  bus.exportInterface({ Screenshot }, '/org/freedesktop/portal/desktop', description);
  await new Promise((resolve) => bus.requestName('org.freedesktop.portal.Desktop', 0, resolve));
  return parents;
}

describe.runIf(process.platform === 'linux')('the screenshot portal', () => {
  test.each([
    [false, 'png24'],
    [true, 'png64'],
  ])(
    'is heard when it answers at once (abstract socket: %s, %s), and its file deleted',
    async (abstract, type) => {
      const { env, file } = await startBus({ abstract });
      const picture = noise({ width: 33, height: 21 }, 1);
      await writePng(picture, file);
      await run('convert', [file, `${type}:${file}`]);
      const parents = await fakePortal(env, () => [0, pathToFileURL(file)]);
      const capture = openPortalCapture(env);
      await expect(capture.monitors()).rejects.toThrow('compositor cannot be reached');
      expect(parents).toEqual([]);

      const [{ monitor, bitmap }] = await capture.freeze();
      expect(monitor.bounds).toEqual({ x: 0, y: 0, width: 33, height: 21 });
      expect(countDifferences(bitmap, picture)).toBe(0);
      expect(parents).toEqual([expect.stringMatching(/./)]);
      expect(existsSync(file)).toBe(false);
    },
  );

  test('fails with the cause, whatever it answers', async () => {
    const { env, file } = await startBus();
    const capture = openPortalCapture(env);
    await expect(capture.freeze()).rejects.toThrow('has no screenshot portal. Install');
    let answer;
    await fakePortal(env, () => answer);
    await expect(takeScreenshot(env, 100)).rejects.toThrow('did not answer within 0.1 seconds');
    writeFileSync(file, 'no picture');
    for (const [response, message] of [
      [[1], 'refused'],
      [[0], 'no local file'],
      [[0, `trash:///${basename(file)}`], 'no local file'],
      [[0, pathToFileURL(file)], 'Cannot decode'],
      [[0, pathToFileURL(file)], 'Cannot read'],
    ]) {
      answer = response;
      await expect(capture.freeze()).rejects.toThrow(message);
    }
  });

  test.each([false, true])('fails when the bus goes, or has gone (abstract socket: %s)', async (abstract) => {
    const { env, daemon } = await startBus({ abstract });
    await fakePortal(env, () => void daemon.kill());
    await expect(takeScreenshot(env)).rejects.toThrow('session bus');
    await end(daemon);
    await expect(takeScreenshot(env)).rejects.toThrow('session bus');
    await expect(takeScreenshot({})).rejects.toThrow('DBUS_SESSION_BUS_ADDRESS');
  });
});
