import type { FinishedGuide } from '../../../../core/guide/finished.ts';
import type { GuideFormat } from '../../../../core/guide/formats.ts';
import { writeGuide as writeWithHost, type GuideOptions } from '../../../files/guide/write.ts';

/** Writes any format. An error or an abort leaves what was at `path` as it was. */
export function writeGuide(
  path: string,
  format: GuideFormat,
  guide: FinishedGuide,
  options: GuideOptions = {},
): Promise<void> {
  return writeWithHost(path, format, guide, options);
}
