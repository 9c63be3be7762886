import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadKernels } from '../../core/recognition/kernel.ts';
import { readSheet, type Model } from '../../core/recognition/model/read.ts';
import { Usage } from '../../core/recognition/model/usage.ts';
import type { Reader } from '../../core/recognition/reader.ts';
import { loadLanguages } from './languages.ts';
import type { LanguageChoice } from './messages.ts';
import { BuiltInNetwork } from './network.ts';

const builtInFile = (name: string): Buffer => readFileSync(join(import.meta.dirname, 'recognition', name));

let network: BuiltInNetwork;
let usage: Usage | undefined;

/** Once for each thread, before anything else. */
export function loadModel(): void {
  loadKernels(builtInFile('kernels.wasm'));
  network = new BuiltInNetwork(builtInFile('network.bin'));
}

/** Tesseract is loaded only for languages that the user has added. */
export async function openReader(choice: LanguageChoice): Promise<Reader> {
  const { builtIn, added, hasBuiltIn } = loadLanguages(choice);
  const model: Model = {
    network,
    usage: () => (usage ??= new Usage(new Uint32Array(new Uint8Array(builtInFile('usage.bin')).buffer))),
    languages: builtIn,
  };
  return {
    readScreen: (sheet) => readSheet(sheet, model),
    readPrint: added.length > 0 ? await (await import('./tesseract.ts')).openTesseract(added) : undefined,
    hasBuiltIn,
  };
}
