// Chromium blocks the main thread while it pastes, so an owner of the clipboard there could never answer it.
import { parentPort, workerData } from 'node:worker_threads';
import { offerOnX11 } from '../../../native/index.ts';

void offerOnX11(workerData as Record<string, string>).then(() => parentPort?.postMessage('offered'));
