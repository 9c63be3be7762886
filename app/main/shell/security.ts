import { app, protocol, session } from 'electron';
import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { Grants } from './grants.ts';
import { builtFile } from './paths.ts';

const SCHEME = 'blitsnip';
const ORIGIN = `${SCHEME}://app`;
const LOCAL_URL = new RegExp(`^(${ORIGIN}/|blob:|data:)`);

const CONTENT_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.png': 'image/png',
};

export const pageUrl = (name: string): string => `${ORIGIN}/${name}.html`;

/** At once: each further turn of a busy main process would hold up a window that is opening. */
function servePageFile({ url }: Request): Response {
  const name = new URL(url).pathname.slice(1);
  const type = /^[\w-]+\.\w+$/.test(name) && CONTENT_TYPES[extname(name)];
  const path = builtFile(type === 'image/png' ? 'icons' : 'renderer', name);
  return type && existsSync(path)
    ? new Response(readFileSync(path), { headers: { 'content-type': type } })
    : new Response(null, { status: 404 });
}

/** Must run before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, stream: true, supportFetchAPI: true },
    },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.on('will-frame-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
}

/** Serves our own pages, and denies them the network and every permission that has not been granted. */
export function confineSession(): Grants {
  const grants = new Grants(ORIGIN);
  const pages = session.defaultSession;
  protocol.handle(SCHEME, (request) => grants.responseTo(request) ?? servePageFile(request));
  pages.webRequest.onBeforeRequest(({ url }, decide) => decide({ cancel: !LOCAL_URL.test(url) }));
  pages.setPermissionRequestHandler((contents, permission, decide, details) =>
    decide(grants.permits(contents, permission, 'mediaTypes' in details ? details.mediaTypes : undefined)),
  );
  pages.setDisplayMediaRequestHandler(({ frame }, decide) => decide(grants.streamsFor(frame)));
  pages.setPermissionCheckHandler(() => false);
  // Chromium downloads a dictionary for each language listed, even with checking off.
  pages.setSpellCheckerLanguages([]);
  pages.setSpellCheckerEnabled(false);
  return grants;
}
