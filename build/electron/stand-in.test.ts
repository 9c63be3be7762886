import { expect, test } from 'vitest';
import { verifyChecksum } from './stand-in.ts';

test('a file with another checksum is refused', async () => {
  await expect(verifyChecksum(import.meta.filename, '0'.repeat(64))).rejects.toThrow(/refused: its SHA-256/);
});
