import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startDesktop } from '../../../e2e/support/desktops/desktop.ts';
import { pasteX11 } from './paste.ts';
import { offerX11Texts } from './selection.ts';

async function openDesktop() {
  const desktop = await startDesktop({ windowManager: false });
  vi.stubEnv('DISPLAY', desktop.env.DISPLAY);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    return desktop.stop();
  });
  const xclip = (type) => ['-selection', 'clipboard', '-target', type];
  return {
    paste: async (type) => String(await desktop.run('xclip', [...xclip(type), '-out'])),
    copy: (type, bytes) => desktop.spawn('xclip', ['-quiet', ...xclip(type)]).stdin.end(bytes),
  };
}

describe.runIf(process.platform === 'linux')('the X11 clipboard', () => {
  test('gives another program each type that is offered, until that one copies', async () => {
    const { paste, copy } = await openDesktop();
    offerX11Texts({ 'text/uri-list': 'file:///a%20b\r\n', UTF8_STRING: '/снимок' });
    expect(await paste('TARGETS')).toBe('TARGETS\ntext/uri-list\nUTF8_STRING\nTIMESTAMP\n');
    expect([await paste('text/uri-list'), await paste('UTF8_STRING')]).toEqual([
      'file:///a%20b\r\n',
      '/снимок',
    ]);
    await expect(paste('image/png')).rejects.toThrow();
    copy('UTF8_STRING', 'theirs');
    await expect.poll(() => paste('UTF8_STRING'), { timeout: 10_000 }).toBe('theirs');
  });

  test('is pasted whole when it comes in pieces', async () => {
    const { paste, copy } = await openDesktop();
    expect(await pasteX11('image/png')).toBeNull();
    const bytes = Buffer.alloc(6_000_001, 'seven b');
    copy('image/png', bytes);
    await expect.poll(() => paste('TARGETS'), { timeout: 10_000 }).toContain('image/png');
    expect(bytes.equals(await pasteX11('image/png'))).toBe(true);
  });
});
