import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import type { MonitorCover } from '../types.ts';

/** Names go into a command, so they must be plain words. */
const PLAIN = /^\w[\w .-]*$/;

/** sway opens every window on the focused output, whatever place it asks for, unless it has a rule. */
export async function addSwayRules(covers: readonly MonitorCover[]): Promise<boolean> {
  const rules = covers.flatMap(({ window, title, output }) => {
    if (!PLAIN.test(title) || !PLAIN.test(output)) return [];
    // A rule outlives us, and another program may get the same id.
    const rule = `for_window [id=${window} title="^${title}$"]`;
    return [`${rule} move container to output ${output}`, `${rule} fullscreen enable`];
  });
  // Without the rules a snip still works, on one monitor.
  return promisify(execFile)('swaymsg', [rules.join('; ')], { timeout: 2000 }).then(
    () => true,
    () => false,
  );
}
