import { execFile } from 'node:child_process';
import { mkdir, mkdtemp, rm } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';
import { Deserializer } from 'node:v8';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { CACHE } from '../cache.ts';
import { DIST, ROOT } from '../paths.ts';
import { fetchNativePackages, fetchNodeExe } from './binaries.ts';
import { startWine } from './session.ts';

const STDIO_PRELOAD = path.join(ROOT, 'build', 'wine', 'stdio.cjs');

/** Node for Windows: under Wine, or on Windows the running Node itself. */
export interface WindowsNode {
  /** With `args` and `env`, starts it. Add a script and its arguments. */
  readonly command: string;
  readonly args: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  close(): Promise<void>;
}

/** `host` names the display. Unix paths work as they are, since drive Z: is the root and the current drive. */
export async function openWindowsNode(host: NodeJS.ProcessEnv = process.env): Promise<WindowsNode> {
  if (process.platform === 'win32') {
    return { command: process.execPath, args: [], env: host, close: () => Promise.resolve() };
  }
  const [nodeExe, modules] = await Promise.all([fetchNodeExe(), fetchNativePackages()]);
  const wine = await startWine(host);
  const onDriveZ = (file: string): string => path.win32.join('Z:', file);
  return {
    command: 'wine',
    args: [nodeExe, '--require', onDriveZ(STDIO_PRELOAD)],
    env: { ...wine.env, NODE_PATH: modules.map(onDriveZ).join(';'), NODE_OPTIONS: undefined },
    close: () => wine.stop(),
  };
}

/**
 * Bundles the TypeScript file `script`, calls its export `name` in a new process of `node`, and returns the
 * result. Arguments travel as JSON; the result may also hold typed arrays.
 */
export async function callOnWindows<Result>(
  node: WindowsNode,
  script: string,
  name: string,
  ...args: unknown[]
): Promise<Result> {
  // Inside the checkout, so that the bundle finds its dependencies.
  await mkdir(CACHE, { recursive: true });
  const folder = await mkdtemp(path.join(CACHE, 'script-'));
  try {
    const outfile = path.join(folder, 'script.cjs');
    const contents = `
      import { Serializer } from 'node:v8';
      import { ${name} as task } from ${JSON.stringify(script)};
      Promise.resolve(task(...${JSON.stringify(args)})).then((result) => {
        const serializer = new Serializer();
        serializer.writeHeader();
        serializer.writeValue(result);
        process.stdout.write(serializer.releaseBuffer());
      });`;
    await build({
      stdin: { contents, resolveDir: ROOT },
      outfile,
      bundle: true,
      platform: 'node',
      external: Object.keys(manifest.dependencies),
      // For code that starts a built script.
      define: { 'import.meta.dirname': JSON.stringify(DIST) },
    });
    const options = { env: node.env, encoding: 'buffer', maxBuffer: Infinity } as const;
    const { stdout } = await promisify(execFile)(node.command, [...node.args, outfile], options);
    // Not v8.deserialize, whose typed arrays are views into its input, at any alignment.
    const deserializer = new Deserializer(stdout);
    deserializer.readHeader();
    return deserializer.readValue() as Result;
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
