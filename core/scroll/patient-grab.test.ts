import { expect, test, vi } from 'vitest';
import { createBitmap } from '../pixels/bitmap.ts';
import { grabPatiently } from './patient-grab.ts';

test('one failed frame is passed over, and a lasting failure is told', async () => {
  const [frame, error] = [createBitmap({ width: 1, height: 1 }, 'bgrx'), new Error('asleep')];
  const grab = vi.fn().mockRejectedValueOnce(error).mockResolvedValueOnce(frame).mockRejectedValue(error);
  const stage = { grab, pause: async () => undefined };
  expect(await grabPatiently(stage)).toBe(frame);
  await expect(grabPatiently(stage)).rejects.toBe(error);
});
