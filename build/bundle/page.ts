const POLICY = {
  'default-src': "'none'",
  'script-src': "'self'",
  'style-src': "'self'",
  'img-src': "'self' blob: data:",
  'base-uri': "'none'",
  'form-action': "'none'",
};

const EXCEPTIONS: Record<string, Record<string, string>> = {
  // The AAC encoder is WebAssembly, in a worker that it makes from its own text. Frames come by fetch.
  encoder: { 'script-src': "'self' 'wasm-unsafe-eval'", 'worker-src': 'blob:', 'connect-src': "'self'" },
  review: { 'media-src': "'self'" },
};

const policyOf = (name: string): string =>
  Object.entries({ ...POLICY, ...EXCEPTIONS[name] })
    .map((directive) => directive.join(' '))
    .join('; ');

/** The document that loads NAME.js and NAME.css from its own folder. */
export function pageHtml(name: string): string {
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta http-equiv="Content-Security-Policy" content="${policyOf(name)}" />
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
