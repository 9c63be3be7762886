import { expect, test, vi } from 'vitest';
import { DEFAULT_STYLES } from '../../core/document/styles.ts';
import { english } from '../../core/language/translate.ts';
import { createBitmap } from '../../core/pixels/bitmap.ts';

vi.stubGlobal('window', { blitsnip: { request: async () => ({ value: false }) } });
vi.stubGlobal(
  'OffscreenCanvas',
  class {
    getContext() {}
  },
);
const { finishBy } = await import('./finish.ts');
const { editing, startEditing, stopEditing, useEditing } = await import('./store.ts');

function start(): void {
  const crop = { x: 0, y: 0, width: 8, height: 8 };
  const source = [{ origin: crop, bitmap: createBitmap(crop, 'rgba') }];
  startEditing(source, { crop, annotations: [] }, crop, DEFAULT_STYLES);
}

const succeed = () => Promise.resolve('done');
const fail = () => Promise.reject(new Error('The disk is full.'));
const answered = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

test('an answer counts while its snip is open, even if the pixels were replaced meanwhile', async () => {
  start();
  finishBy(succeed);
  finishBy(fail);
  useEditing.setState(({ source }) => ({ source: [...source] }));
  await answered();
  expect(editing().delivered).toBe(editing().steps.present);
  expect(english(editing().notice!.text)).toBe(
    'The disk is full.\nYour snip is still here: try again, or keep it another way.',
  );
});

test.each([
  ['was cleared', stopEditing],
  ['gave way to the next', start],
])('an answer is ignored after its snip %s', async (_, end) => {
  start();
  finishBy(succeed);
  finishBy(fail);
  end();
  const before = editing();
  await answered();
  expect(editing()).toBe(before);
});
