import { expect, test } from 'vitest';
import { installableNames, missingFrom } from './system-packages.ts';

test('a package counts as installed under its old or its t64 name, but not once removed', () => {
  const listing = 'installed libasound2t64\ninstalled xvfb\nconfig-files feh\ninstalled wine64\n';
  expect(missingFrom(listing, ['libasound2', 'xvfb', 'feh', 'wine'])).toEqual(['feh', 'wine']);
});

test('the t64 name is installed where the release has it', () => {
  expect(installableNames(['libasound2', 'libnss3'], ['libasound2t64', 'libnss3'])).toEqual([
    'libasound2t64',
    'libnss3',
  ]);
});
