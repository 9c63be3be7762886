import { chmod, cp, mkdir, rm, symlink, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { KWIN_GRANT } from '../../native/portal/desktop.ts';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../paths.ts';
import { run } from '../process.ts';
import { RELEASE, STAGE } from './stage.ts';

const ARCHITECTURE = process.arch === 'x64' ? 'amd64' : process.arch;

const CONTROL = `Package: blitsnip
Version: ${manifest.version}
Architecture: ${ARCHITECTURE}
Maintainer: Blitsnip
Section: graphics
Priority: optional
Depends: libgtk-3-0t64 | libgtk-3-0, libnss3, libgbm1, libasound2t64 | libasound2, libxtst6, libxss1, libxcb1
Recommends: wl-clipboard, xclip
Description: ${manifest.description}
`;

const DESKTOP_ENTRY = `[Desktop Entry]
Type=Application
Name=${manifest.productName}
Comment=${manifest.description}
Exec=/opt/blitsnip/blitsnip-app %F
MimeType=application/x-blitsnip;image/bmp;image/png;image/jpeg;image/webp;image/gif;image/tiff;image/vnd.microsoft.icon;image/avif;
Icon=blitsnip
Categories=Graphics;
${KWIN_GRANT}
`;

/** Packs the unpacked app with dpkg-deb, which needs no download, and returns its exit code. */
export async function buildDeb(unpacked: string, name: string): Promise<number> {
  const tree = path.join(STAGE, 'deb');
  const place = async (file: string): Promise<string> => {
    await mkdir(path.dirname(path.join(tree, file)), { recursive: true, mode: 0o755 });
    return path.join(tree, file);
  };
  await cp(unpacked, await place('opt/blitsnip'), { recursive: true });
  // Chromium's sandbox needs this where user namespaces are restricted.
  await chmod(path.join(tree, 'opt/blitsnip/chrome-sandbox'), 0o4755);
  await symlink('/opt/blitsnip/blitsnip', await place('usr/bin/blitsnip'));
  await writeFile(await place('DEBIAN/control'), CONTROL);
  await writeFile(await place(`usr/share/applications/${manifest.desktopName}`), DESKTOP_ENTRY);
  const icon = await place('usr/share/icons/hicolor/scalable/apps/blitsnip.svg');
  await cp(path.join(ROOT, 'build/icons/icon.svg'), icon);
  // The trigger of shared-mime-info takes it into the system's list of types.
  await cp(
    path.join(ROOT, 'build/package/blitsnip-mime.xml'),
    await place('usr/share/mime/packages/blitsnip.xml'),
  );
  const deb = path.join(RELEASE, `${name}_${manifest.version}_${ARCHITECTURE}.deb`);
  const code = await run('dpkg-deb', ['--root-owner-group', '-Zgzip', '-z1', '--build', tree, deb]);
  await rm(tree, { recursive: true });
  return code;
}
