import { existsSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { fakePortal } from '../../e2e/support/desktops/fake-portal.ts';
import { startBus } from '../../e2e/support/desktops/test-bus.ts';
import { countDifferences, noise, writePng } from '../../e2e/support/pictures/pictures.ts';
import { end, run } from '../../e2e/support/system/processes.ts';
import { openPortalCapture } from './capture.ts';
import { takeScreenshot } from './screenshot.ts';

/** `answer` gives a code and a URI, or nothing. Returns the parent windows that were named. */
async function screenshotPortal(env, answer) {
  const parents = [];
  await fakePortal(env, (member, [parent]) => {
    if (member !== 'Screenshot') return;
    parents.push(parent);
    const [code, uri] = answer() ?? [];
    if (code !== undefined) return [code, uri ? { uri: ['s', String(uri)] } : {}];
  });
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
      const parents = await screenshotPortal(env, () => [0, pathToFileURL(file)]);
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
    await screenshotPortal(env, () => answer);
    await expect(takeScreenshot(env, { timeoutMs: 100 })).rejects.toThrow(
      'did not answer within 0.1 seconds',
    );
    writeFileSync(file, 'no picture');
    for (const [response, message] of [
      [[1], 'was cancelled'],
      [[2], 'failed, and gave no reason'],
      [[0], 'no local file'],
      [[0, `trash:///${basename(file)}`], 'no local file'],
      [[0, pathToFileURL(file)], 'Cannot decode'],
      [[0, pathToFileURL(file)], 'Cannot read'],
    ]) {
      answer = response;
      await expect(capture.freeze()).rejects.toThrow(message);
    }
  });

  test('deletes a picture that comes just after the caller has given up', async () => {
    const { env, file } = await startBus();
    const caller = new AbortController();
    writeFileSync(file, 'the whole screen');
    await screenshotPortal(env, () => (caller.abort(), [0, pathToFileURL(file)]));
    await expect(takeScreenshot(env, { signal: caller.signal })).rejects.toThrow('aborted');
    expect(existsSync(file)).toBe(false);
  });

  test.each([false, true])('fails when the bus goes, or has gone (abstract socket: %s)', async (abstract) => {
    const { env, daemon } = await startBus({ abstract });
    await screenshotPortal(env, () => void daemon.kill('SIGKILL'));
    await expect(takeScreenshot(env)).rejects.toThrow('session bus');
    await end(daemon);
    await expect(takeScreenshot(env)).rejects.toThrow('session bus');
    await expect(takeScreenshot({})).rejects.toThrow('DBUS_SESSION_BUS_ADDRESS');
  });
});
