import { win32 } from 'node:path';
import { DEVICE } from '../../core/settings/file-name.ts';

/** `\\.\pipe\name` and `\\?\C:\name` ask for the name to be taken as it is. */
const LITERAL = /^[\\/]{2}[.?][\\/]/;
const FORBIDDEN = /[<>:"|?*]/;

/** Why Windows cannot have a file at `path`, as the end of a sentence. Null when it can. */
export function windowsNameProblem(path: string): string | null {
  if (LITERAL.test(path)) return null;
  const names = path.slice(win32.parse(path).root.length);
  const character = FORBIDDEN.exec(names)?.[0];
  if (character) return `Windows does not allow ${character} in a name`;
  if ([...names].some((each) => each < ' ')) return 'Windows does not allow control characters in a name';
  const parts = names.split(/[\\/]/);
  const device = parts.map((name) => DEVICE.exec(name)?.[1]).find(Boolean);
  if (device) return `Windows keeps the name ${device} for a device`;
  const endsBadly = (name: string): boolean => /[. ]$/.test(name) && name !== '.' && name !== '..';
  return parts.some(endsBadly) ? 'Windows does not allow a name to end in a dot or a space' : null;
}
