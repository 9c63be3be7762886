// Usage: tsx build/bundle.ts [cli]
import { bundle } from './bundle/index.ts';
import { say } from './log.ts';

const [target = 'all', ...extra] = process.argv.slice(2);
if ((target === 'all' || target === 'cli') && extra.length === 0) {
  await bundle(target);
} else {
  say('Usage: tsx build/bundle.ts [cli]');
  process.exitCode = 64;
}
