import { expect, test } from 'vitest';
import { bareDocument, DOCUMENT_VERSION } from './document.ts';
import { loadDocument, migrate } from './load.ts';

const BARE = bareDocument({ x: 0, y: 0, width: 4, height: 3 });

test('a document of this version passes as it is', () => {
  expect(loadDocument(JSON.parse(JSON.stringify(BARE)))).toEqual(BARE);
});

test('a document of version 1 opens with all that it holds', () => {
  const annotations = [{ id: 'a', kind: 'invert', rect: BARE.crop }];
  const stored = { version: 1, crop: BARE.crop, outline: { kind: 'ellipse' }, annotations };
  expect(loadDocument(stored)).toEqual({ ...stored, version: DOCUMENT_VERSION });
});

test('migrations run in order from the stored version on', () => {
  const adding = (name) => (document) => ({ ...document, trail: [...document.trail, name] });
  const migrations = { 1: adding('one'), 2: adding('two'), 3: adding('three') };
  expect(migrate({ version: 2, trail: [] }, migrations)).toEqual({ version: 4, trail: ['two', 'three'] });
});

test.each([
  [{ ...BARE, version: DOCUMENT_VERSION + 1 }, 'only a newer Blitsnip opens'],
  [{ ...BARE, crop: { ...BARE.crop, width: -1 } }, 'damaged at crop.width'],
  [{ ...BARE, version: 'constructor' }, 'damaged at version'],
  [{ ...BARE, scale: 0 }, 'damaged at scale'],
  [{ ...BARE, reshapes: [{ kind: 'shear', rect: BARE.crop }] }, 'damaged at reshapes.0.kind'],
  [null, 'damaged at its top level'],
])('%j is refused with its cause', (json, cause) => {
  expect(() => loadDocument(json)).toThrow(cause);
});
