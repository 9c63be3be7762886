import { rename, rm } from 'node:fs/promises';
import path from 'node:path';
import { bundle } from '../bundle/index.ts';
import { languageTags } from '../bundle/languages.ts';
import { ensureElectron } from '../electron/index.ts';
import { DEFAULT_APP_FOLDER } from '../electron/stand-in.ts';
import { ROOT } from '../paths.ts';
import { buildDeb } from './deb.ts';
import { RELEASE, stage } from './stage.ts';

/** Chromium names the keys in menus, and words some dialogs. */
const chromiumLocales = (): string[] => languageTags().map((tag) => (tag === 'en' ? 'en-US' : tag));

async function runBuilder(unpackedOnly: boolean): Promise<void> {
  const { executable, version, standIn } = await ensureElectron();
  await bundle('all');
  await stage();
  const { build } = await import('electron-builder');
  await build({
    projectDir: ROOT,
    dir: unpackedOnly,
    publish: 'never',
    config: {
      electronVersion: version,
      electronLanguages: chromiumLocales(),
      // On Windows an Electron app cannot read standard input, so the command must run as Node there.
      // So does the reader of HDR monitors.
      ...(process.platform === 'win32' && { electronFuses: { runAsNode: true } }),
      ...(standIn && {
        electronDist: path.dirname(executable),
        afterExtract: ({ appOutDir }) =>
          rm(path.join(appOutDir, DEFAULT_APP_FOLDER), { recursive: true, force: true }),
      }),
    },
  });
}

const packageName = async (): Promise<string> =>
  (await ensureElectron()).standIn ? 'blitsnip-test-build' : 'blitsnip';

async function nameUnpacked(): Promise<string> {
  const built = process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`;
  const unpacked = path.join(RELEASE, `${await packageName()}-${built}`);
  await rm(unpacked, { recursive: true, force: true });
  await rename(path.join(RELEASE, built), unpacked);
  return unpacked;
}

/** Builds the unpacked Linux app alone, and returns its folder. */
export async function packageUnpacked(): Promise<string> {
  await runBuilder(true);
  return nameUnpacked();
}

/** Builds this system's packages in release/. On the offline Electron, only those that need no download. */
export async function packageApp(): Promise<number> {
  await runBuilder((await ensureElectron()).standIn);
  return process.platform === 'linux' ? buildDeb(await nameUnpacked(), await packageName()) : 0;
}
