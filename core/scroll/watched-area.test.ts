import { expect, test } from 'vitest';
import { watchedArea } from './watched-area.ts';

const rect = (x, y, width, height) => ({ x, y, width, height });
const WINDOW = rect(100, 100, 1000, 800);

test.each([
  ['a large area is read as it is', rect(200, 200, 600, 500), 1, rect(200, 200, 600, 500)],
  ['a low one with what lies above and below', rect(200, 400, 600, 110), 1, rect(200, 195, 600, 520)],
  ['but not past the window', rect(200, 110, 600, 110), 2, rect(200, 100, 600, 800)],
  ['a scroll bar that was left out is read too', rect(200, 200, 885, 500), 1, rect(200, 200, 900, 500)],
])('%s', (_name, area, scale, watched) => expect(watchedArea(area, WINDOW, scale)).toEqual(watched));
