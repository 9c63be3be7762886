import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { installEntry } from './entries.ts';

function open() {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [home, system] = [join(folder, 'home'), join(folder, 'system')];
  mkdirSync(join(system, 'applications'), { recursive: true });
  // Some logins list the user's folder among the system's.
  const env = { XDG_DATA_HOME: home, XDG_DATA_DIRS: `${home}/:${system}` };
  const install = (program, isOwnExecutable) =>
    installEntry(env, 'blitsnip', {
      text: `Name=A\nExec=${program}\nTryExec=${program}\n`,
      icon: 'build/icons/icon.svg',
      isOwnExecutable,
    });
  const [own, packaged] = [home, system].map((data) => join(data, 'applications/blitsnip.desktop'));
  return { home, own, packaged, install, read: () => readFileSync(own, 'utf8') };
}

describe.runIf(process.platform === 'linux')('our menu entry', () => {
  test("follows a moved program, keeps the user's changes, and makes way for a package's", async () => {
    const { home, own, packaged, install, read } = open();
    await install('/old');
    expect(existsSync(join(home, 'icons/hicolor/scalable/apps/blitsnip.svg'))).toBe(true);
    writeFileSync(own, read().replace('Name=A', 'Name=Mine'));
    await install('/new$&');
    expect(read()).toContain('Name=Mine\nExec=/new$&\nTryExec=/new$&\n');
    writeFileSync(packaged, '');
    await install('/new');
    expect(existsSync(own)).toBe(false);
  });

  test("asks for KWin's screenshots only while its executable is Blitsnip's own", async () => {
    const { install, read } = open();
    const grants = () => read().match(/^X-KDE-DBUS-Restricted-Interfaces=org.kde.KWin.ScreenShot2$/gm) ?? [];
    await install('/electron', false);
    expect(grants()).toHaveLength(0);
    await install('/blitsnip-app', true);
    await install('/moved/blitsnip-app', true);
    expect(grants()).toHaveLength(1);
    await install('/electron', false);
    expect(read()).not.toContain('X-KDE');
  });

  test("leaves the user's own alone", async () => {
    const { own, packaged, install, read } = open();
    await install('/old');
    writeFileSync(own, 'Exec=/mine\n');
    await install('/new');
    writeFileSync(packaged, '');
    await install('/new');
    expect(read()).toBe('Exec=/mine\n');
  });
});
