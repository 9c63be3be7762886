import { execFile } from 'node:child_process';
import { mkdir, readdir } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { extract } from 'tar';
import { messageOf } from '../core/errors.ts';
import { npmCommand } from './bootstrap/npm.js';
import { cachedFolder } from './cache.ts';
import { say } from './log.ts';

/** Downloads `spec` into the empty folder `scratch` and returns the unpacked package. None of its scripts run. */
export async function unpackPackage(spec: string, scratch: string): Promise<string> {
  const npm = npmCommand([
    'pack',
    spec,
    '--ignore-scripts',
    '--loglevel=error',
    '--pack-destination',
    scratch,
  ]);
  try {
    await promisify(execFile)(npm.command, npm.args, { shell: npm.shell });
  } catch (cause) {
    throw new Error(`npm could not fetch ${spec}. ${messageOf(cause)}`, { cause });
  }
  const [tarball] = await readdir(scratch);
  if (!tarball) throw new Error(`npm fetched no file for ${spec}.`);
  const folder = path.join(scratch, 'package');
  await mkdir(folder);
  await extract({ file: path.join(scratch, tarball), cwd: folder, strip: 1, preserveOwner: false });
  return folder;
}

/** The folder of the npm package `spec` (name@version, for any platform), fetched on first use. */
export function fetchPackage(spec: string): Promise<string> {
  return cachedFolder(spec.replace(/[^\w.@-]/g, '+'), (scratch) => {
    say(`Fetching ${spec}`);
    return unpackPackage(spec, scratch);
  });
}
