// V8's settings for reading. They hold for the whole process.
import { setFlagsFromString } from 'node:v8';

/**
 * A worker that ends waits for V8's background compiler, which may itself be waiting for that worker to collect
 * garbage. Then neither goes on, and the process cannot even exit. After this, new threads compile in the foreground.
 */
export function optimiseInForeground(): void {
  setFlagsFromString('--no-concurrent-recompilation');
}

/**
 * With the pixels in WebAssembly, optimising the rest takes a reading longer than it saves. So does optimising ZXing for
 * a glance, which the larger budget puts off. Code that is optimised already stays so.
 */
export function pauseOptimisers(): void {
  setFlagsFromString('--no-opt --no-maglev --wasm-tiering-budget=100000000');
}

export function resumeOptimisers(): void {
  // Not every Node has a working Maglev.
  setFlagsFromString(process.versions.electron ? '--opt --maglev' : '--opt');
}
