// The stand-in has no default app. This one makes `electron [switches] FOLDER` run the app in FOLDER.
const { readFileSync } = require('node:fs');
const path = require('node:path');
const { app } = require('electron');

/** Setters that Electron's own default app relies on; they are not in its published types. */
const identity =
  /** @type {Record<'setVersion' | 'setDesktopName' | 'setAppPath', (value: string) => void>} */ (
    /** @type {unknown} */ (app)
  );

/** @param {string} folder */
function runApp(folder) {
  /** @type {{ name: string, productName?: string, version?: string, desktopName?: string, main?: string }} */
  const manifest = JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8'));
  Object.defineProperty(process, 'defaultApp', { value: true, enumerable: true });
  app.setName(manifest.productName ?? manifest.name);
  if (manifest.version) identity.setVersion(manifest.version);
  identity.setDesktopName(manifest.desktopName ?? `${app.name}.desktop`);
  identity.setAppPath(folder);
  require(path.join(folder, manifest.main ?? 'index.js'));
}

const target = process.argv.slice(1).find((arg) => arg === '--version' || !arg.startsWith('-'));
if (target === undefined || target === '--version') {
  console.log(`v${process.versions.electron}`);
  app.exit(0);
} else {
  try {
    runApp(path.resolve(target));
  } catch (error) {
    console.error('The app threw an error while it loaded.', error);
    app.exit(1);
  }
}
