import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge } from '../../core/ipc/contract.ts';

function buffersIn(value: unknown): ArrayBufferLike[] {
  if (ArrayBuffer.isView(value)) return [value.buffer];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

const bridge: Bridge = {
  request: (name, payload) => ipcRenderer.invoke('request', name, payload),
  // The bridge would copy every picture twice more. A message hands its buffers over.
  forward(name) {
    ipcRenderer.removeAllListeners(`event:${name}`).on(`event:${name}`, (_event, payload: unknown) => {
      postMessage({ name, payload }, { transfer: [...new Set(buffersIn(payload))] });
    });
  },
};

contextBridge.exposeInMainWorld('blitsnip', bridge);
