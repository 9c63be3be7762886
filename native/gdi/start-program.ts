import koffi from 'koffi';
import { setTimeout as sleep } from 'node:timers/promises';
import type { LastingProgram, StartedProgram } from '../types.ts';
import { withScope, type Scope } from './scope.ts';
import { bindLater, loadWin32, type Handle } from './win32.ts';

const READ = { access: 0x80000000, disposition: 3 }; // GENERIC_READ, OPEN_EXISTING
const WRITE = { access: 0x40000000, disposition: 2 }; // GENERIC_WRITE, CREATE_ALWAYS
const SHARE_ALL = 7;
const INVALID_HANDLE_VALUE = -1;
const HANDLE_FLAG_INHERIT = 1;
const STARTF_USESTDHANDLES = 0x100;
/** A console program gets a console that has no window. Any other program ignores it. */
const CREATE_NO_WINDOW = 0x8000000;
const WAIT_OBJECT_0 = 0;
const POLL_MS = 25;

const STARTUPINFOW = koffi.struct('STARTUPINFOW', {
  size: 'uint32',
  texts: koffi.array('intptr', 3),
  geometry: koffi.array('uint32', 7),
  flags: 'uint32',
  show: 'uint16',
  reservedBytes: 'uint16',
  reserved: 'intptr',
  input: 'intptr',
  output: 'intptr',
  errors: 'intptr',
});
koffi.struct('PROCESS_INFORMATION', { process: 'intptr', thread: 'intptr', ids: koffi.array('uint32', 2) });

const calls = bindLater<{
  CreateFileW(
    path: string,
    access: number,
    share: number,
    security: null,
    how: number,
    flags: 0,
    like: 0,
  ): Handle;
  SetHandleInformation(handle: Handle, mask: number, flags: number): number;
  CreateProcessW(...args: (string | number | object | null)[]): number;
  WaitForSingleObject(handle: Handle, ms: 0): number;
  GetExitCodeProcess(process: Handle, code: [number]): number;
}>({
  'kernel32.dll': [
    'HANDLE CreateFileW(str16, uint32, uint32, void *, uint32, uint32, HANDLE)',
    'int SetHandleInformation(HANDLE, uint32, uint32)',
    'int CreateProcessW(str16, void *, void *, void *, int, uint32, void *, str16, STARTUPINFOW *, _Out_ PROCESS_INFORMATION *)',
    'uint32 WaitForSingleObject(HANDLE, uint32)',
    'int GetExitCodeProcess(HANDLE, _Out_ uint32 *)',
  ],
});

/** As the C runtime reads a command line: backslashes count double only before a quote. */
const quoted = (argument: string): string =>
  /^[^\s"]+$/.test(argument)
    ? argument
    : `"${argument.replace(/(\\*)("|$)/g, (_all, slashes: string, quote: string) => slashes + slashes + (quote && '\\"'))}"`;

function openForChild({ check, own }: Scope, path: string, { access, disposition }: typeof READ): Handle {
  const file = calls().CreateFileW(path, access, SHARE_ALL, null, disposition, 0, 0);
  own(check('CreateFileW', file === INVALID_HANDLE_VALUE ? 0 : file), 'CloseHandle');
  check('SetHandleInformation', calls().SetHandleInformation(file, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT));
  return file;
}

async function exitCodeWithin(process: Handle, ms: number): Promise<number | null> {
  try {
    for (
      const end = performance.now() + ms;
      calls().WaitForSingleObject(process, 0) !== WAIT_OBJECT_0;
      await sleep(POLL_MS)
    )
      if (performance.now() > end) return null;
    const code: [number] = [0];
    return calls().GetExitCodeProcess(process, code) ? code[0] : null;
  } finally {
    loadWin32().CloseHandle(process);
  }
}

/**
 * Node cannot do this. It ends its children with itself unless they are detached, and a detached one has no console,
 * without which PowerShell exits before its first line.
 */
export function startGdiProgram(program: LastingProgram): StartedProgram {
  const { path, folder, input = 'NUL', errors = 'NUL' } = program;
  // Windows may write into the line.
  const line = Buffer.from(`${[path, ...program.arguments].map(quoted).join(' ')}\0`, 'utf16le');
  return withScope(loadWin32(), (scope) => {
    const startup = {
      size: STARTUPINFOW.size,
      flags: STARTF_USESTDHANDLES,
      input: openForChild(scope, input, READ),
      output: openForChild(scope, 'NUL', WRITE),
      errors: openForChild(scope, errors, WRITE),
    };
    const started = { process: 0, thread: 0 };
    scope.check(
      'CreateProcessW',
      calls().CreateProcessW(path, line, null, null, 1, CREATE_NO_WINDOW, null, folder, startup, started),
    );
    scope.own(started.thread, 'CloseHandle');
    return { exitCodeWithin: (ms) => exitCodeWithin(started.process, ms) };
  });
}
