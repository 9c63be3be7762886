// Prints lines like those of a build's log, until it is ended.
import { Random } from '../../../build/random.ts';

/** Twice for each frame at 60 a second, so that no frame of either recorder finds the screen unchanged. */
const LINE_MS = 8;
const WORDS = 'compile link src/core/pixels test passed warning: 0x3fa9 module.ts -O2 in 41ms cache'.split(
  ' ',
);

const random = new Random(1);
let count = 0;
setInterval(() => {
  const words = Array.from({ length: random.between(3, 16) }, () => random.pick(WORDS));
  console.log(`\x1b[32m[${++count}]\x1b[0m ${words.join(' ')}`);
}, LINE_MS);
