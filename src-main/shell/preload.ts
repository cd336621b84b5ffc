import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, MainEvent } from '#shared/api';
import { CHANNELS } from './channels';

const bridge: Bridge = {
  invoke: (request, name, input) => ipcRenderer.invoke(CHANNELS.request, request, name, input),
  cancel: (request) => ipcRenderer.send(CHANNELS.cancel, request),
  listen: (listener) => void ipcRenderer.on(CHANNELS.event, (_, event: MainEvent) => listener(event)),
};

contextBridge.exposeInMainWorld('tailmark', bridge);
