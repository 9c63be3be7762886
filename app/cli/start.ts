import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

// Compiling the command would take a third of a capture's time, so the build leaves V8's compiled form beside it.
// A different version of Node rejects that, and compiles as usual.

type Bundle = (load: NodeJS.Require, file: string, folder: string) => void;

function compiledForm(file: string): Buffer | undefined {
  try {
    return readFileSync(`${file}.cache`);
  } catch {
    return undefined;
  }
}

const filename = join(__dirname, 'command.js');
const script = new Script(readFileSync(filename, 'utf8'), { filename, cachedData: compiledForm(filename) });
(script.runInThisContext() as Bundle)(require, filename, __dirname);
