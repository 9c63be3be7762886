import { describe, expect, test } from 'vitest';
import { guiCommandLine } from './command-line.ts';

const among =
  (...files) =>
  (file) =>
    files.includes(file);

describe.runIf(process.platform === 'linux')('the command to bind', () => {
  test('is the AppImage itself, whose own folder is on its PATH alone', () => {
    const exists = among('/tmp/.mount_Blits1/blitsnip');
    expect(
      guiCommandLine(
        { executable: "/home/jo/Jo's Blitsnip.AppImage" },
        '/tmp/.mount_Blits1:/usr/bin',
        exists,
      ),
    ).toBe(`'/home/jo/Jo'\\''s Blitsnip.AppImage' -- gui`);
  });

  test('names Node and the script in full where only the shell finds them', () => {
    const exists = among('/home/jo/.nvm/bin/blitsnip', '/home/jo/.nvm/bin/node');
    expect(guiCommandLine({ script: '/src/cli.cjs' }, '/home/jo/.nvm/bin:/usr/bin', exists)).toBe(
      '/home/jo/.nvm/bin/node /src/cli.cjs gui',
    );
  });

  test('is short where the system has the command', () => {
    const installation = { executable: '/opt/blitsnip/blitsnip-app' };
    expect(guiCommandLine(installation, '', among('/usr/bin/blitsnip'))).toBe('blitsnip gui');
  });
});
