import type { FinishedGuide } from '../../../../core/guide/finished.ts';
import type { GuideFormat } from '../../../../core/guide/formats.ts';
import {
  writeGuide as writeWithHost,
  type GuideHost,
  type GuideOptions,
} from '../../../files/guide/write.ts';

const host: GuideHost = async (format) =>
  format === 'pdf' ? (await import('./pdf.ts')).streamPdf : (await import('./gif.ts')).streamGif;

/** Writes any format. An error or an abort leaves what was at `path` as it was. */
export function writeGuide(
  path: string,
  format: GuideFormat,
  guide: FinishedGuide,
  options: GuideOptions = {},
): Promise<void> {
  return writeWithHost(path, format, guide, { ...options, host });
}
