import { app } from 'electron';
import { join, resolve } from 'node:path';

export const builtFile = (...parts: string[]): string => join(app.getAppPath(), 'dist', ...parts);

export const userDataFile = (...parts: string[]): string => join(app.getPath('userData'), ...parts);

function picturesFolder(): string {
  const home = app.getPath('home');
  try {
    // With no XDG user folders set up, Linux answers with the home folder itself.
    const pictures = app.getPath('pictures');
    if (pictures !== home) return pictures;
  } catch {
    // Windows throws when the folder was redirected to a drive that is gone.
  }
  return join(home, 'Pictures');
}

/** The folder that the `folder` setting stands for. */
export function snipFolder(setting: string): string {
  if (setting === '') return join(picturesFolder(), 'Blitsnip');
  const home = app.getPath('home');
  return setting.startsWith('~') ? join(home, setting.slice(1)) : resolve(home, setting);
}
