// Usage: tsx build/wine/main.ts ARGS, to run the built command on Windows Node.
import path from 'node:path';
import { report, UsageError } from '../../app/cli/exit.ts';
import manifest from '../../package.json' with { type: 'json' };
import { ROOT } from '../paths.ts';
import { run } from '../process.ts';
import { openWindowsNode } from './windows-node.ts';

async function runCommand(args: string[]): Promise<number> {
  if (args.length === 0) {
    throw new UsageError(
      'Only commands run under Wine, not the app. Try: npm run wine -- capture -o shot.bmp',
    );
  }
  const node = await openWindowsNode();
  try {
    // npm runs scripts in the package's folder, and notes where the user was.
    const cwd = process.env.npm_lifecycle_event === 'wine' ? process.env.INIT_CWD : undefined;
    const command = path.join(ROOT, manifest.bin.blitsnip);
    return await run(node.command, [...node.args, command, ...args], { env: node.env, cwd });
  } finally {
    await node.close();
  }
}

process.exitCode = await runCommand(process.argv.slice(2)).catch(report);
