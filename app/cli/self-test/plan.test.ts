import { expect, test } from 'vitest';
import { contains } from '../../../core/pixels/geometry.ts';
import { planRounds } from './plan.ts';

const monitor = (name, x, y) => ({ name, bounds: { x, y, width: 800, height: 600 } });

test('one monitor is dragged along both diagonals, copied once and saved once', () => {
  expect(planRounds([monitor('A', -800, 0)])).toMatchObject([
    { from: { x: -800, y: 0 }, to: { x: -1, y: 599 }, finish: 'copy' },
    { from: { x: -800, y: 599 }, to: { x: -1, y: 0 }, finish: 'save' },
  ]);
});

test('every seam is crossed, and monitors that meet in a corner have none', () => {
  const monitors = [monitor('A', 0, 0), monitor('B', 800, 0), monitor('C', 800, 600)];
  const nameAt = (point) => monitors.find(({ bounds }) => contains(bounds, point)).name;
  const drags = planRounds(monitors).map(({ from, to }) => nameAt(from) + nameAt(to));
  expect(drags).toEqual(['AA', 'AA', 'BB', 'CC', 'AB', 'BC']);
});
