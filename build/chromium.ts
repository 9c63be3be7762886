/** Debian's Chromium, which draws the pages that recognition is trained and measured on. */
export const CHROMIUM = '/usr/bin/chromium';

export const OFFLINE = ['--disable-background-networking', '--host-resolver-rules=MAP * ~NOTFOUND'];
