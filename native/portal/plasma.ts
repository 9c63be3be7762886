import { call } from './bus.ts';
import type { Portal } from './request.ts';

const KWIN = { destination: 'org.kde.KWin', path: '/KWin', interface: 'org.kde.KWin' };
const TIMEOUT_MS = 5000;

/** Gives a function that says whether the running Plasma is older than a release. An unknown one is not. */
export async function askPlasmaVersion(portal: Portal): Promise<(major: number, minor: number) => boolean> {
  const asking = call(portal.bus, { ...KWIN, member: 'supportInformation' });
  const report = await portal.within(asking, AbortSignal.timeout(TIMEOUT_MS)).catch(() => '');
  const [, first, second] = (/^KWin version: (\d+)\.(\d+)/m.exec(String(report)) ?? []).map(Number);
  return (major, minor) => first !== undefined && (first < major || (first === major && second! < minor));
}
