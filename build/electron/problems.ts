import path from 'node:path';

/** Why no window can open here, if that is so. */
export function displayProblem(platform: NodeJS.Platform, env: NodeJS.ProcessEnv): string | undefined {
  if (platform === 'win32' || platform === 'darwin' || env.DISPLAY || env.WAYLAND_DISPLAY) return undefined;
  return 'There is no display: neither DISPLAY nor WAYLAND_DISPLAY is set. Start Blitsnip from a desktop session.';
}

function shellQuoted(text: string): string {
  return `'${text.replaceAll("'", String.raw`'\''`)}'`;
}

/** What to do about the error output of an Electron that did not start on Linux, where the cause is a known one. */
export function explainFailedStart(stderr: string, executable: string): string | undefined {
  const library = /error while loading shared libraries: ([^:]+)/.exec(stderr)?.[1];
  if (library) return `Blitsnip needs the system library ${library}. Install the package that provides it.`;
  if (!/SUID sandbox|No usable sandbox|Failed to move to new namespace/.test(stderr)) return undefined;
  const helper = shellQuoted(path.posix.join(path.posix.dirname(executable), 'chrome-sandbox'));
  return [
    "Chromium's sandbox cannot start, because this system restricts user namespaces, and Blitsnip does not run without it.",
    'Give the sandbox helper the rights it needs, then start Blitsnip again:',
    `  sudo chown root:root ${helper} && sudo chmod 4755 ${helper}`,
  ].join('\n');
}
