import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';

const MODULE = new URL('interrupt.ts', import.meta.url).href;

describe.runIf(process.platform !== 'win32')('interruptible', () => {
  it('ends the process on SIGTERM, even when the work never stops', async () => {
    const script = `const { interruptible } = await import('${MODULE}');
      await interruptible(() => new Promise(() => { setInterval(() => {}, 1000); console.log('working'); }));`;
    const child = spawn(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script]);
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'exit')).toEqual([null, 'SIGTERM']);
  });
});
