import { call } from './bus.ts';
import { withPortal } from './request.ts';

const BUS = 'org.freedesktop.DBus';
const TIMEOUT_MS = 2000;

/** Whether a panel shows tray icons that are offered over D-Bus. GNOME's does not, without an extension. */
export async function hasStatusNotifier(env: NodeJS.ProcessEnv): Promise<boolean> {
  const question = { destination: BUS, interface: BUS, path: '/', member: 'NameHasOwner', signature: 's' };
  return withPortal(env, (portal) =>
    portal.within(
      call(portal.bus, { ...question, body: ['org.kde.StatusNotifierWatcher'] }),
      AbortSignal.timeout(TIMEOUT_MS),
    ),
  ).then(Boolean, () => false);
}
