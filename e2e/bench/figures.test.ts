import { expect, it } from 'vitest';
import { formatFigures, median } from './figures.ts';

it('takes the median by value, of an odd or even count', () => {
  expect([median([100, 9, 20]), median([4, 1, 10, 2]), median([])]).toEqual([20, 3, NaN]);
});

it('shows each target as met or missed', () => {
  const figures = [
    { name: 'plain', value: 1234.5, unit: 'ms' },
    { name: 'low', value: 0.5, unit: 'x', atMost: 0.5 },
    { name: 'high', value: 12.34, unit: 'x', atMost: 12 },
    { name: 'few', value: 40, unit: '%', atLeast: 41 },
    { name: 'broken', value: NaN, unit: 'MB', atMost: 200 },
  ];
  expect(formatFigures(figures).split('\n')).toEqual([
    'plain   1235  ms',
    'low     0.50  x   at most 0.5  met',
    'high    12.3  x   at most 12   MISSED',
    'few       40  %   at least 41  MISSED',
    'broken   NaN  MB  at most 200  MISSED',
  ]);
});
