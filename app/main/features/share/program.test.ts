import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { runToEnd, startAndLeave } from './program.ts';

const folder = mkdtempSync(join(tmpdir(), 'blitsnip-program-'));
afterAll(() => rmSync(folder, { recursive: true }));

const node = (script, ...rest) => ({ program: process.execPath, arguments: ['-e', script, '--', ...rest] });
const run = (call, signal = new AbortController().signal) => runToEnd(call, signal);

test('arguments arrive as they are, and the picture on standard input', async () => {
  const given = ['a b', '$(echo no) `x` "q" \\ * %PATH% é中', ''];
  const input = join(folder, 'input');
  writeFileSync(input, 'pixels');
  const call = node(
    'console.log(JSON.stringify([...process.argv.slice(1), fs.readFileSync(0, "utf8")]))',
    ...given,
  );
  expect(JSON.parse(await run({ ...call, input }))).toEqual([...given, 'pixels']);
});

test.each([
  ['console.error("\\x1b[31mno space\\x1b[0m"); process.exit(3)', /^no space$/],
  ['console.log("denied"); process.exit(1)', /^denied$/],
  ['process.exit(7)', /ended with code 7/],
])('the failure of %s is told', async (script, message) => {
  await expect(run(node(script))).rejects.toThrow(message);
});

test('a missing program is named', async () => {
  await expect(run({ program: 'no-such-program', arguments: [] })).rejects.toThrow(
    '“no-such-program” was not found',
  );
});

test('output past the limit is not passed off as whole', async () => {
  expect(await run(node('console.log("x".repeat(2e6))'))).toBeNull();
});

test('a program that stays open still has its early failure told', async () => {
  const starting = startAndLeave(node('console.error("no display"); process.exit(1)'), join(folder, 'log'));
  await expect(starting).rejects.toThrow('no display');
});

test.skipIf(process.platform !== 'linux')('cancelling ends all that a stubborn program started', async () => {
  const file = join(folder, 'pid');
  const script = 'trap "" TERM; sleep 60 & echo $! > "$0.new"; mv "$0.new" "$0"; wait';
  const cancelling = new AbortController();
  const running = run({ program: 'sh', arguments: ['-c', script, file] }, cancelling.signal);
  await expect.poll(() => existsSync(file), { timeout: 5000 }).toBe(true);
  const stat = `/proc/${readFileSync(file, 'utf8').trim()}/stat`;
  const isAlive = () => existsSync(stat) && !readFileSync(stat, 'utf8').includes(') Z ');
  expect(isAlive()).toBe(true);
  cancelling.abort();
  await expect(running).rejects.toThrow('aborted');
  await expect.poll(isAlive).toBe(false);
});
