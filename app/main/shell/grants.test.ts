import { expect, test } from 'vitest';
import { Grants } from './grants.ts';

const newPage = () => ({ mainFrame: {}, isDestroyed: () => false });

test('a page gets the microphone alone, and only until that is revoked', () => {
  const [grants, page] = [new Grants('blitsnip://app'), newPage()];
  const revoke = grants.allowSound(page, ['mic']);
  expect(grants.permits(page, 'media', ['audio'])).toBe(true);
  expect(grants.permits(page, 'media', ['audio', 'video'])).toBe(false);
  expect(grants.permits(page, 'media', [])).toBe(false);
  expect(grants.permits(page, 'geolocation', ['audio'])).toBe(false);
  expect(grants.permits(newPage(), 'media', ['audio'])).toBe(false);
  expect(grants.streamsFor(page.mainFrame)).toEqual({});
  revoke();
  expect(grants.permits(page, 'media', ['audio'])).toBe(false);
});

test('the system’s sound comes with the page’s own picture, and without the microphone', () => {
  const [grants, page] = [new Grants('blitsnip://app'), newPage()];
  grants.allowSound(page, ['system']);
  expect(grants.streamsFor(page.mainFrame).video).toBe(page.mainFrame);
  expect(grants.streamsFor(newPage().mainFrame)).toEqual({});
  expect(grants.permits(page, 'media', ['audio'])).toBe(false);
});

test.each([
  [33, 'media', []],
  [45, 'display-capture', ['video', 'audio']],
])('the system’s sound is permitted as Electron %i asks for it', (_version, permission, types) => {
  const [grants, page, other] = [new Grants('blitsnip://app'), newPage(), newPage()];
  grants.allowSound(page, ['system']);
  grants.allowSound(other, ['mic']);
  expect(grants.permits(page, permission, types)).toBe(true);
  expect(grants.permits(other, permission, types)).toBe(false);
});

test('no grant gives the camera, a display without sound, or the system’s sound for the microphone’s', () => {
  const [grants, page] = [new Grants('blitsnip://app'), newPage()];
  grants.allowSound(page, ['mic', 'system']);
  expect(grants.permits(page, 'media', ['video', 'audio'])).toBe(false);
  expect(grants.permits(page, 'display-capture', ['video'])).toBe(false);
  grants.allowSound(page, ['mic']);
  expect(grants.permits(page, 'display-capture', ['audio'])).toBe(false);
});

test('a video is served by ranges, until it is revoked', async () => {
  const [grants, bytes] = [new Grants('blitsnip://app'), Buffer.from('0123456789')];
  const parts = (start, end) => ReadableStream.from([bytes.subarray(start, end)]).values();
  const { url, revoke } = grants.serveVideo({ size: bytes.length, parts });
  const get = (range) => grants.responseTo(new Request(url, { headers: { range } }));
  expect(await get('bytes=2-4').text()).toBe('234');
  expect(get('bytes=7-').headers.get('content-range')).toBe('bytes 7-9/10');
  expect(get('bytes=10-').status).toBe(416);
  revoke();
  expect(get('bytes=0-')).toBeUndefined();
});
