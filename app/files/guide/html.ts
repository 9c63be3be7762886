import { createHash } from 'node:crypto';
import { headerHtml, htmlText, nameOf, stepHtml } from '../../../core/guide/export/html.ts';
import { fileStyles } from '../../../core/guide/export/styles.ts';
import type { FinishedGuide } from '../../../core/guide/finished.ts';
import { dataUrlOf, pngsOf, type Progress } from './pictures.ts';

/** One page that holds its pictures, runs nothing and loads nothing. */
export async function* streamHtml(guide: FinishedGuide, progress: Progress): AsyncGenerator<Uint8Array> {
  const styles = fileStyles(guide);
  const hash = createHash('sha256').update(styles).digest('base64');
  yield Buffer.from(`<!doctype html>
<html lang="${htmlText(guide.language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="format-detection" content="telephone=no">
<title>${htmlText(nameOf(guide))}</title>
<style>${styles}</style>
</head>
<body>
<main>
${headerHtml(guide)}`);
  for await (const { index, png } of pngsOf(guide, progress))
    yield Buffer.from(stepHtml(guide, index, dataUrlOf(png)));
  yield Buffer.from('</main>\n</body>\n</html>\n');
}
