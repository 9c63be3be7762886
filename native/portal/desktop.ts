/** Such as `GNOME` or `KDE`. Ubuntu's session says `ubuntu:GNOME`. */
export const isDesktop = (env: NodeJS.ProcessEnv, name: string): boolean =>
  (env.XDG_CURRENT_DESKTOP ?? '').split(':').includes(name);
