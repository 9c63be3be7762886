// Usage: npx tsx e2e/manual/main.ts [snips|jobs], after a build. Blitsnip takes the manual's pictures of itself.
import { startDesktop } from '../support/desktops/desktop.ts';
import { pictureJobs } from './jobs.ts';
import { SCREEN } from './scene.ts';
import { pictureSnips } from './snips.ts';

const SETS = [
  { name: 'snips', screen: SCREEN, take: pictureSnips },
  { name: 'jobs', screen: { width: 1200, height: 800 }, take: pictureJobs },
];

for (const { screen, take } of SETS.filter(({ name }) => name === (process.argv[2] ?? name))) {
  const desktop = await startDesktop(screen);
  await take(desktop).finally(() => desktop.stop());
}
