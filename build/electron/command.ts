import { ROOT } from '../paths.ts';

export interface ElectronCommand {
  args: string[];
  env: Record<string, string>;
}

interface Host {
  platform: NodeJS.Platform;
  uid: number | undefined;
}

/** Electron's arguments and environment for starting the app with `appArgs`: switches, the package root, `appArgs`. */
export function electronCommand(
  appArgs: readonly string[] = [],
  environment: NodeJS.ProcessEnv = process.env,
  host: Host = { platform: process.platform, uid: process.getuid?.() },
): ElectronCommand {
  const env: Record<string, string> = {};
  for (const [name, value] of Object.entries(environment)) {
    // Editors built on Electron leave this set in their terminals, and it turns Electron into plain Node.
    if (value !== undefined && name !== 'ELECTRON_RUN_AS_NODE') env[name] = value;
  }
  const switches: string[] = [];
  if (host.platform === 'linux') {
    // Chromium refuses to start its sandbox as root.
    if (host.uid === 0) switches.push('--no-sandbox');
    // A native Wayland window can neither be placed nor kept on top, and the app cannot change this once started.
    if (env.DISPLAY) switches.push('--ozone-platform=x11');
  }
  return { args: [...switches, ROOT, ...appArgs], env };
}
