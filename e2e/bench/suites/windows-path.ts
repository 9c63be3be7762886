// The overlay as Windows shows it, with no help from the X server: clear until the page has painted all of it.
// That takes a compositor, so Flameshot has one too.
import type { Figure } from '../figures.ts';
import { FULL_HD } from '../outside/options.ts';
import { BLITSNIP, composited, FLAMESHOT } from '../outside/programs.ts';
import { withRivals } from '../outside/session.ts';
import { compareStages } from '../outside/stages.ts';

export const packages = ['run', 'test', 'bench'];

export const run = (): Promise<Figure[]> =>
  withRivals(
    FULL_HD,
    (...rivals) => compareStages(rivals, FULL_HD, 'desktop', { controls: 1, selection: 0.7 }),
    [composited(BLITSNIP, { BLITSNIP_CURTAIN: 'opacity' }), composited(FLAMESHOT)],
  );
