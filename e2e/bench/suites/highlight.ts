// How soon an element is found and highlighted on a 4K screen, with no GPU.
import { findingTimes, highlightTimes } from '../elements/speed.ts';
import type { Figure } from '../figures.ts';

export const packages = ['run', 'test'];

export const run = async (): Promise<Figure[]> => [...(await findingTimes()), ...(await highlightTimes())];
