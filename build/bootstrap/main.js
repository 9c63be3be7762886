// The entry of every npm script. It runs before any package is installed, so it is plain JavaScript on Node alone.
import { installPackages } from './install.js';

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

try {
  if (major < 20 || (major === 20 && minor < 19)) {
    throw new Error(`Blitsnip needs Node 20.19 or later, and this is Node ${process.versions.node}.`);
  }
  installPackages();
  (await import('tsx/esm/api')).register();
  const { runTask } = await import('../tasks/index.ts');
  process.exitCode = await runTask(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
