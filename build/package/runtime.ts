import { existsSync, readdirSync } from 'node:fs';
import { copyFile, readFile } from 'node:fs/promises';
import path from 'node:path';

/** The Visual C++ runtime, which Windows lacks and the JPEG and WebP codec imports. */
const RUNTIME = 'vcruntime140.dll';

/** Visual Studio's redistributable copy if the build runs in its shell, else the one that is installed. */
export function findRuntime(env: NodeJS.ProcessEnv = process.env): string {
  const redistributable = env.VCToolsRedistDir && path.join(env.VCToolsRedistDir, process.arch);
  const folders = [
    ...(redistributable && existsSync(redistributable)
      ? readdirSync(redistributable).map((name) => path.join(redistributable, name))
      : []),
    path.join(env.SystemRoot ?? 'C:\\Windows', 'System32'),
  ];
  const found = folders.map((folder) => path.join(folder, RUNTIME)).find((file) => existsSync(file));
  if (found) return found;
  throw new Error(
    `The package must carry ${RUNTIME}, and this machine has none. Install the Microsoft Visual C++ Redistributable.`,
  );
}

/** Copies `runtime` beside each native module under `modules` that imports it: Windows looks there first. */
export async function addRuntime(modules: string, runtime: string): Promise<void> {
  for (const name of readdirSync(modules, { encoding: 'utf8', recursive: true })) {
    if (!name.endsWith('.node')) continue;
    const file = path.join(modules, name);
    if ((await readFile(file, 'latin1')).toLowerCase().includes(RUNTIME))
      await copyFile(runtime, path.join(path.dirname(file), RUNTIME));
  }
}
