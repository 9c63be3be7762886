import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { saveError } from '../../files/errors.ts';
import { openLog } from './log.ts';

function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'blitsnip-log-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return { folder, file: join(folder, 'log') };
}

test('an entry has the cause and the stack, but not the message', async () => {
  const { file } = scratch();
  const full = Object.assign(new Error('full'), { code: 'ENOSPC' });
  await openLog(file)('Save failed', saveError('Payroll\n    at Payroll.png', full));
  const text = readFileSync(file, 'utf8');
  expect(text).toMatch(/Save failed \(Error ENOSPC\)\n +at /);
  expect(text).not.toContain('Payroll');
  if (process.platform !== 'win32') expect(statSync(file).mode & 0o777).toBe(0o600);
});

test('the log stays at two small files', async () => {
  const { folder, file } = scratch();
  const log = openLog(file);
  for (let i = 0; i < 100; i++) await log('x'.repeat(5000));
  expect(readdirSync(folder).sort()).toEqual(['log', 'log.old']);
  expect(statSync(`${file}.old`).size).toBeLessThan(140_000);
});
