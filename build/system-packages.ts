import { spawnSync } from 'node:child_process';
import { say } from './log.ts';
import { run } from './process.ts';

/** By purpose, under their Debian 12 names. */
const PACKAGES = {
  run: `libgtk-3-0 libnss3 libasound2 libgbm1 libxss1 libxtst6 libxcb1`,
  wine: 'wine wine64',
  reading: 'tesseract-ocr zenity kdialog mousepad vim featherpad geany yad nano sakura l3afpad tk qterminal',
  model: 'fontconfig adwaita-icon-theme libc6-dev fonts-noto-color-emoji',
  elements: `libjs-bootstrap4 libjs-bootstrap5 libjs-bootstrap5-doc gcc g++ pkgconf libgtk-3-dev libgtk-4-dev qtbase5-dev
    gtk-3-examples gtk-4-examples zenity yad mousepad galculator gnome-calculator
    grsync gcolor3 mate-calc xfce4-appfinder gnome-clocks
    kde-style-breeze qt5ct featherpad qterminal kdialog kcalc kfind`,
  guide: `geany lxterminal xarchiver lximage-qt qpdfview speedcrunch flameshot plasma-workspace
    libreoffice-writer`,
  bench: 'flameshot maim picom zbar-tools',
  test: `xvfb xserver-xorg-core xserver-xorg-video-dummy openbox dbus trayer xterm
    feh xdotool xclip imagemagick x11-xserver-utils x11-utils x11-apps x11-xkb-utils
    fonts-dejavu-core fonts-noto-cjk fonts-liberation icc-profiles-free
    chromium netpbm python3-pil poppler-utils zint flake8 tesseract-ocr-ell strace wmctrl python3-gi gir1.2-gtk-3.0
    libavif-bin libtiff-tools libgs-common cmark-gfm qpdf tesseract-ocr
    ffmpeg pulseaudio pulseaudio-utils`,
  full: `i3-wm xfwm4 xfconf kwin-x11 libkf5globalaccel-bin picom flameshot pcmanfm zenity kdialog libreoffice-writer
    sway swaybg xwayland pipewire grim wl-clipboard
    xdg-desktop-portal xdg-desktop-portal-wlr xdg-desktop-portal-gtk wireplumber
    gnome-shell xdg-desktop-portal-gnome python3-dbusmock
    gcc libc6-dev gcc-mingw-w64-x86-64-win32 kwin-wayland plasma-workspace xdg-desktop-portal-kde kde-spectacle
    qtwayland5 qml-module-org-kde-pipewire libkf5screen-bin shared-mime-info libglib2.0-bin`,
};

export type Purpose = keyof typeof PACKAGES;

/** Debian 13 and Ubuntu 24.04 added this to the names of many libraries. */
const NEW_NAME_SUFFIX = 't64';
const STATUS_FORMAT = '${db:Status-Status} ${Package}\n';

function outputOf(command: string, args: string[]): string | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', maxBuffer: 64 * 1024 * 1024 });
  return status === 0 ? stdout : undefined;
}

/** Those of `wanted` that dpkg's listing shows under neither their old nor their new name. */
export function missingFrom(listing: string, wanted: readonly string[]): string[] {
  const lines = new Set(listing.split('\n'));
  return wanted.filter(
    (name) => !lines.has(`installed ${name}`) && !lines.has(`installed ${name}${NEW_NAME_SUFFIX}`),
  );
}

/** The names that this release installs `packages` under, given the names that apt knows. */
export function installableNames(packages: readonly string[], known: readonly string[]): string[] {
  return packages.map((name) => (known.includes(name + NEW_NAME_SUFFIX) ? name + NEW_NAME_SUFFIX : name));
}

function namesHere(packages: readonly string[]): string[] {
  return installableNames(packages, outputOf('apt-cache', ['pkgnames', 'lib'])?.split('\n') ?? []);
}

function mayInstall(): boolean {
  return process.getuid?.() === 0 || outputOf('sudo', ['-n', 'true']) !== undefined;
}

async function aptGet(args: string[]): Promise<boolean> {
  const command = [
    'DEBIAN_FRONTEND=noninteractive',
    'apt-get',
    '-qq',
    '-o',
    'DPkg::Lock::Timeout=300',
    ...args,
  ];
  const [program, ...prefix] =
    process.getuid?.() === 0 ? (['env'] as const) : (['sudo', '-n', 'env'] as const);
  return (await run(program, [...prefix, ...command], { stdio: ['ignore', 2, 2] })) === 0;
}

/**
 * On Debian and its kin, installs the missing packages for `purposes`. Where that is not allowed or fails, it
 * prints the command that does and returns false. Other systems are left alone.
 */
export async function ensureSystemPackages(...purposes: Purpose[]): Promise<boolean> {
  const listing = process.platform === 'linux' && outputOf('dpkg-query', ['-W', '-f', STATUS_FORMAT]);
  if (!listing) return true;
  const wanted = purposes.flatMap((purpose) => PACKAGES[purpose].split(/\s+/));
  const missing = missingFrom(listing, wanted);
  if (missing.length === 0) return true;

  const install = ['install', '-y', '--no-install-recommends'];
  if (mayInstall()) {
    say(`Installing system packages: ${missing.join(' ')}`);
    // One unreachable source fails the update, though the packages may well come from another.
    await aptGet(['update']);
    if (await aptGet([...install, ...namesHere(missing)])) return true;
  }
  say('System packages are missing. Install them with:');
  say(`  sudo apt-get update && sudo apt-get ${[...install, ...namesHere(missing)].join(' ')}`);
  return false;
}
