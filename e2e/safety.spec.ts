import { english } from '../core/language/translate.ts';
import { expect, test } from './support/fixtures.ts';

test('a page has no Node, runs no injected script and goes nowhere', async ({ open }) => {
  const { app } = await open();
  const overlay = await app.page('overlay');
  const seen = await overlay.evaluate(async () => {
    const script = Object.assign(document.createElement('script'), { textContent: 'window.injected = true' });
    document.body.append(script);
    return {
      node: [typeof require, typeof process],
      bridge: Object.keys(window.blitsnip),
      injected: 'injected' in window,
      // Nothing but the page's own policy stands in the way of this one.
      fetched: await fetch('data:,text').then(
        () => true,
        () => false,
      ),
      fetchedPage: await fetch('blitsnip://app/home.html').then(
        () => true,
        () => false,
      ),
      opened: window.open('blitsnip://app/home.html') !== null,
    };
  });
  expect(seen).toEqual({
    node: ['undefined', 'undefined'],
    bridge: ['request', 'forward'],
    injected: false,
    fetched: false,
    fetchedPage: false,
    opened: false,
  });

  const prevented = await app.electron.evaluate(({ webContents }) => {
    const contents = webContents.getAllWebContents().find((each) => each.getURL().endsWith('/overlay.html'));
    void contents.executeJavaScript('location.href = "blitsnip://app/home.html"');
    return new Promise((resolve) =>
      contents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
  });
  expect(prevented).toBe(true);
});

test("malformed and oversized requests, and other pages' requests, are refused", async ({ open }) => {
  const { app } = await open();
  await app.startSnip();
  const ask = (name, payload) =>
    overlay
      .evaluate(([name, payload]) => window.blitsnip.request(name, payload), [name, payload])
      .then((reply) => ({ ...reply, error: reply.error && english(reply.error) }));
  const overlay = await app.page('overlay');
  const saving = (crop) => ({
    action: 'save',
    painted: { document: { version: 1, crop, annotations: [] }, patches: [] },
  });

  expect(await ask('home:command', 'quit')).toEqual({ error: 'This window may not make that request.' });
  expect(await ask('constructor', null)).toEqual({ error: 'This window may not make that request.' });
  expect(await ask('snip:finish', saving({ x: 0, y: 0, width: -1, height: 5 }))).toEqual({
    error: 'Malformed snip:finish request at painted.document.crop.width.',
  });
  expect(await ask('snip:finish', saving({ x: 0, y: 0, width: 900_000, height: 900_000 }))).toEqual({
    error: 'The selection lies outside the picture.',
  });
  const refusals = await overlay.evaluate(async () => {
    const crop = { x: 0, y: 0, width: 9, height: 9 };
    const note = { id: 'a', kind: 'text', at: crop, size: 12, span: 9, colour: '#000000', text: 'x' };
    const bitmap = { width: 2, height: 2, layout: 'rgba', data: new Uint8Array(50e6) };
    const oversized = [
      [[{ ...note, text: 'x'.repeat(20e6) }], []],
      [Array(10_001).fill(note), []],
      [[], [{ origin: crop, bitmap }]],
    ];
    const replies = oversized.map(([annotations, patches]) =>
      window.blitsnip.request('snip:finish', {
        action: 'save',
        painted: { document: { version: 1, crop, annotations }, patches },
      }),
    );
    return Promise.all(replies);
  });
  expect(
    refusals.map(({ error }) => english(error).replace('Malformed snip:finish request at ', '')),
  ).toEqual([
    'painted.document.annotations.0.text.',
    'painted.document.annotations.',
    'painted.patches.0.bitmap.',
  ]);
  expect(app.savedFiles()).toEqual([]);
  expect((await app.save()).width).toBe(1280);
});
