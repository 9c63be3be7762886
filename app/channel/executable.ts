/** An AppImage or a portable build runs from a folder that goes when it ends; this is what starts it again. */
export function lastingExecutable(): string {
  const {
    APPIMAGE,
    APPDIR,
    PORTABLE_EXECUTABLE_FILE: portable,
    PORTABLE_EXECUTABLE_APP_FILENAME: portableApp,
  } = process.env;
  // A terminal that is itself an AppImage or portable passes its own variables on.
  if (APPIMAGE && APPDIR && process.execPath.startsWith(APPDIR)) return APPIMAGE;
  return portable && portableApp?.toLowerCase() === 'blitsnip' ? portable : process.execPath;
}
