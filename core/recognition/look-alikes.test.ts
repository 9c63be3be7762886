import { expect, it } from 'vitest';
import { settleLookAlikes } from './look-alikes.ts';

it.each([
  ['Al', 'AI'],
  ['(OpenAl)', '(OpenAI)'],
  ['APl:', 'API:'],
  ['lPv4', 'IPv4'],
  ['IIlustrator', 'Illustrator'],
  ['Od4ab8e3', '0d4ab8e3'],
  ['Ox1F', '0x1F'],
  ['PIäne', 'Pläne'],
  ['(1O)', '(10)'],
  ['dev@box:"/shop$', 'dev@box:~/shop$'],
  ['63C72916e8', '63c72916e8'],
])('settles %s', (read, meant) => expect(settleLookAlikes(read)).toBe(meant));

it.each(['All', 'Alt', 'El', 'URL', 'final', '-lA', 'III', 'Oxford', 'Called', 'Ol7kAl2x', 'PIs', 'H2O'])(
  'leaves %s',
  (word) => expect(settleLookAlikes(word)).toBe(word),
);
