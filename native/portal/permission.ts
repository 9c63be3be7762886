import { APP_ID, ownAppId } from './app-id.ts';
import { call } from './bus.ts';
import { withPortal } from './request.ts';

const STORE = 'org.freedesktop.impl.portal.PermissionStore';
const STORE_PATH = `/${STORE.replaceAll('.', '/')}`;
const TIMEOUT_MS = 2000;

/** What the user has answered about screenshots, by app id. */
export type Answers = ReadonlyMap<string, 'yes' | 'no'>;

/** None where nobody has been asked yet, or the store cannot be read. */
export async function screenshotAnswers(env: NodeJS.ProcessEnv): Promise<Answers> {
  const lookUp = {
    destination: STORE,
    path: STORE_PATH,
    interface: STORE,
    member: 'Lookup',
    signature: 'ss',
  };
  const entries = await withPortal(env, (portal) =>
    portal.within(
      call(portal.bus, { ...lookUp, body: ['screenshot', 'screenshot'] }),
      AbortSignal.timeout(TIMEOUT_MS),
    ),
  ).catch(() => []);
  return new Map(
    (entries as [string, string[]][]).flatMap(([id, [answer]]) =>
      answer === 'yes' || answer === 'no' ? [[id, answer]] : [],
    ),
  );
}

/** Portals differ in how they name a program, so the likely names are tried in turn. */
export async function wasRefused(env: NodeJS.ProcessEnv): Promise<boolean> {
  const [answers, own] = await Promise.all([screenshotAnswers(env), ownAppId()]);
  return (answers.get(own) ?? answers.get(APP_ID) ?? answers.get('')) === 'no';
}

/** For the user to run, where the desktop will not show its question. */
export function commandToAllow(appId: string): string {
  const entry = `string:screenshot boolean:true string:screenshot 'string:${appId.replaceAll("'", '')}'`;
  return `dbus-send --print-reply --dest=${STORE} ${STORE_PATH} ${STORE}.SetPermission ${entry} array:string:yes`;
}
