import { getConfig, validateConfiguration } from 'app-builder-lib/out/util/config/config.js';
import { DebugLogger } from 'builder-util';
import { expect, test } from 'vitest';
import { ROOT } from '../paths.ts';

test("electron-builder.yml fits electron-builder's schema", async () => {
  const config = await getConfig(ROOT, null, null);
  expect(config.win?.target).toEqual(['nsis', 'portable']);
  await validateConfiguration(config, new DebugLogger(false));
  const misspelt = { ...config, nsis: { oneClik: true } };
  await expect(validateConfiguration(misspelt, new DebugLogger(false))).rejects.toThrow();
});

test('each start of the portable build unpacks into a folder of its own', async () => {
  // Any other value, `false` included, makes electron-builder name one folder for all starts.
  expect((await getConfig(ROOT, null, null)).portable?.unpackDirName).toBe(true);
});
