import { beforeEach, describe, expect, test, vi } from 'vitest';
import { openScreenCapture } from '../../../../native/index.ts';
import { Screens } from './screens.ts';

vi.mock('../../../../native/index.ts', () => ({ openScreenCapture: vi.fn() }));
vi.mock('../../shell/desktop-capturer.ts', () => ({}));
vi.mock('./consent.ts', () => ({}));

describe.skipIf(process.platform === 'darwin')('the capture back end', () => {
  const open = new Set();
  beforeEach(() => {
    open.clear();
    openScreenCapture.mockImplementation(async () => {
      const capture = { close: () => open.delete(capture) };
      open.add(capture);
      return capture;
    });
  });

  test('is opened once for callers that ask together', async () => {
    const screens = new Screens();
    await Promise.all([screens.capture(), screens.capture(), screens.whyNoFrames()]);
    expect(open.size).toBe(1);
    screens.close();
    expect(open.size).toBe(0);
  });

  test('is closed even if it was still being opened', async () => {
    const screens = new Screens();
    const opening = screens.capture();
    screens.close();
    await opening;
    expect(open.size).toBe(0);
  });

  test('is tried again after a failure', async () => {
    const screens = new Screens();
    openScreenCapture.mockRejectedValueOnce(new Error('No display.'));
    await expect(screens.capture()).rejects.toThrow('No display.');
    expect([await screens.capture()]).toEqual([...open]);
  });
});
