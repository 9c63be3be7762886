/** Such as `GNOME` or `KDE`. Ubuntu's session says `ubuntu:GNOME`. */
export const isDesktop = (env: NodeJS.ProcessEnv, name: string): boolean =>
  (env.XDG_CURRENT_DESKTOP ?? '').split(':').includes(name);

export const KWIN_SCREENSHOTS = 'org.kde.KWin.ScreenShot2';

/** With this line in its desktop entry, KWin takes screenshots for any process that runs the entry's executable. */
export const KWIN_GRANT = `X-KDE-DBUS-Restricted-Interfaces=${KWIN_SCREENSHOTS}`;
