import { join } from 'node:path';
import { expandTemplate, usesCounter } from '../../../core/settings/file-name.ts';
import { RANGES } from '../../../core/settings/schema.ts';
import { IMAGE_FORMATS } from '../../files/formats.ts';
import { changeSettings, settings } from '../settings/store.ts';
import { showProblem } from '../windows/toast.ts';
import type { FlatSnip } from './snip.ts';

export const usualExtension = (): string => IMAGE_FORMATS[settings().format].extensions[0]!;

/** The path that the template gives, from the snip folder. It leaves the counter as it is. */
export function proposedFileName({ picture, origin }: FlatSnip, extension = usualExtension()): string {
  const { nameTemplate, counter } = settings();
  const { width, height } = picture;
  const facts = { time: origin.takenAt, title: origin.windowTitle, width, height, counter };
  return `${join(...expandTemplate(nameTemplate, facts))}.${extension}`;
}

export function advanceCounter(): void {
  const { nameTemplate, counter } = settings();
  if (!usesCounter(nameTemplate)) return;
  changeSettings({ counter: (counter % RANGES.counter.max) + 1 }).catch((error: unknown) =>
    showProblem('The file counter could not be saved', error),
  );
}

/** As `proposedFileName`, and uses up the counter's number. */
export function snipFileName(snip: FlatSnip): string {
  const name = proposedFileName(snip);
  advanceCounter();
  return name;
}
