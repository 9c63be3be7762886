// The least that an Electron app with a page at the ready can be.
const { app, BrowserWindow } = require('electron');

void app.whenReady().then(() => {
  globalThis.hidden = new BrowserWindow({ show: false });
  return globalThis.hidden.loadURL('data:text/html,<title>Bare</title>');
});
