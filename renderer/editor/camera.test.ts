import { expect, test } from 'vitest';
import { toImagePoint } from '../overlay-and-editor/view.ts';
import { fittedTo, openedOn, viewOf, zoomedTo } from './camera.ts';

const cameraOn = (width, height, ratio = 1) => ({
  left: 0,
  top: 0,
  zoom: 1,
  actual: 1,
  ratio,
  viewport: { width: 900, height: 500 },
  picture: { x: -100, y: 0, width, height },
});

test.each([1, 1.25, 2])('at a screen scale of %d, zooming keeps the point under the pointer', (ratio) => {
  const place = { left: 700, top: 120 };
  let camera = cameraOn(4000, 3000, ratio);
  const before = toImagePoint(viewOf(camera), place);
  for (const zoom of [1.3, 7, 32, 2]) camera = zoomedTo(camera, zoom, place);
  expect(toImagePoint(viewOf(camera), place)).toEqual(before);
});

test('fitting shows all of a large picture, and leaves a small one at 100%', () => {
  const large = cameraOn(1000, 50_000);
  const { area } = viewOf(fittedTo(large, large.picture));
  expect([area.y < 0, area.y + area.height > 50_000]).toEqual([true, true]);
  const small = cameraOn(101, 51, 1.5);
  const view = viewOf(fittedTo(small, small.picture));
  expect([view.scale, Number.isInteger(view.area.x), Number.isInteger(view.area.y)]).toEqual([
    1.5,
    true,
    true,
  ]);
});

test('a long page opens at its top, readable', () => {
  const camera = cameraOn(800, 50_000);
  expect(openedOn(camera, camera.picture)).toMatchObject({ zoom: 1, top: 0 });
});
