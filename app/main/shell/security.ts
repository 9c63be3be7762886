import { app, protocol, session } from 'electron';
import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { currentLanguage } from '../../../core/language/translate.ts';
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

/** In the document itself, so that a page has its words before its script runs, with no further request. */
function withLanguage(html: string): string {
  const json = JSON.stringify(currentLanguage()).replaceAll('<', '\\u003c');
  return html.replace(
    '</head>',
    () => `<script type="application/json" id="language">${json}</script></head>`,
  );
}

/** At once: each further turn of a busy main process would hold up a window that is opening. */
function servePageFile({ url }: Request): Response {
  const name = new URL(url).pathname.slice(1);
  const type = /^[\w-]+\.\w+$/.test(name) && CONTENT_TYPES[extname(name)];
  const path = builtFile(type === 'image/png' ? 'icons' : 'renderer', name);
  if (!type || !existsSync(path)) return new Response(null, { status: 404 });
  const body = name.endsWith('.html') ? withLanguage(readFileSync(path, 'utf8')) : readFileSync(path);
  return new Response(body, { headers: { 'content-type': type } });
}

/** Must run before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    {
      scheme: SCHEME,
      privileges: { standard: true, secure: true, stream: true, supportFetchAPI: true, codeCache: true },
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
