const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' blob: data:",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** The document that loads NAME.js and NAME.css from its own folder. */
export function pageHtml(name: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${CONTENT_SECURITY_POLICY}" />
    <title>Blitsnip</title>
    <link rel="stylesheet" href="${name}.css" />
    <script defer src="${name}.js"></script>
  </head>
  <body>
    <div id="root"></div>
  </body>
</html>
`;
}
