// Usage: tsx build/bundle.ts [cli]
import { messageOf } from '../core/errors.ts';
import { bundle } from './bundle/index.ts';
import { say } from './log.ts';

const [target = 'all', ...extra] = process.argv.slice(2);
if ((target === 'all' || target === 'cli') && extra.length === 0) {
  await bundle(target).catch((error: unknown) => {
    say(messageOf(error));
    process.exitCode = 1;
  });
} else {
  say('Usage: tsx build/bundle.ts [cli]');
  process.exitCode = 64;
}
