import { contextBridge, ipcRenderer, type IpcRendererEvent } from 'electron';
import type { Bridge } from '../../core/ipc/contract.ts';

const bridge: Bridge = {
  request: (name, payload) => ipcRenderer.invoke('request', name, payload),
  listen(name, listener) {
    const forward = (_event: IpcRendererEvent, payload: Parameters<typeof listener>[0]): void =>
      listener(payload);
    ipcRenderer.on(`event:${name}`, forward);
    return () => void ipcRenderer.off(`event:${name}`, forward);
  },
};

contextBridge.exposeInMainWorld('blitsnip', bridge);
