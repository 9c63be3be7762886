import type { FinishedGuide } from '../../../core/guide/finished.ts';
import type { GuideFormat } from '../../../core/guide/formats.ts';
import type { Paper } from '../../../core/layout/print-layout.ts';
import { replaceFile } from '../write.ts';
import type { Progress } from './pictures.ts';

export interface GuideOptions extends Progress {
  /** For PDF and DOCX. A4 unless given. */
  readonly paper?: Paper;
}

/** Gives a file's parts in order. */
export type GuideStream = (
  guide: FinishedGuide,
  options: Progress & { readonly paper: Paper },
) => AsyncIterable<Uint8Array>;

/** Makes the formats whose text is drawn. That takes the system's fonts, and so Chromium. */
export type GuideHost = (format: 'pdf' | 'gif') => Promise<GuideStream>;

async function streamOf(format: Exclude<GuideFormat, 'md'>, host?: GuideHost): Promise<GuideStream> {
  if (format === 'html') return (await import('./html.ts')).streamHtml;
  if (format === 'docx') return (await import('./docx.ts')).streamDocx;
  if (!host) throw new Error(`Only the app can write a guide as ${format}.`);
  return host(format);
}

/** An error or an abort leaves what was at `path` as it was. An abort rejects with the signal's reason. */
export async function writeGuide(
  path: string,
  format: GuideFormat,
  guide: FinishedGuide,
  { host, paper = 'A4', ...progress }: GuideOptions & { readonly host?: GuideHost } = {},
): Promise<void> {
  try {
    if (format === 'md') return await (await import('./markdown.ts')).writeMarkdown(path, guide, progress);
    const stream = await streamOf(format, host);
    await replaceFile(path, stream(guide, { ...progress, paper }));
  } catch (error) {
    progress.signal?.throwIfAborted();
    throw error;
  }
}
