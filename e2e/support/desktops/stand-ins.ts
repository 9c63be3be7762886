import { join } from 'node:path';
import type { Desktop } from './desktop.ts';

// What a real login has and a container lacks, as libraries for LD_PRELOAD.

/** systemd's answer about a program that GNOME's menu has started. Portals after 1.16 make an app id of it. */
const MENU_SCOPE = `
#include <string.h>
int sd_pid_get_user_unit(int pid, char **unit) {
  *unit = strdup("app-gnome-blitsnip-1234.scope");
  return 0;
}`;

/**
 * KWin 5's outputs announce each painted frame, and its screen casts run on that. The virtual one does not. So this emits
 * Output::outputChange after WorkspaceScene::paint, and has a copy with no source read the painted frame.
 */
const FRAME_SIGNAL = `
#define _GNU_SOURCE
#include <dlfcn.h>
#define REAL(name) ((void *(*)()) dlsym(RTLD_NEXT, name))
static void *output, *frame;
void _ZN4KWin6OutputC2EP7QObject(void *self, void *parent) {
  REAL(__func__)(self, parent);
  output = self;
}
void _ZN4KWin14WorkspaceScene5paintEPNS_12RenderTargetERK7QRegion(void *self, void **target, void *region) {
  REAL(__func__)(self, target, region);
  frame = *target;
  REAL("_ZN4KWin6Output12outputChangeERK7QRegion")(output, region);
}
void _ZN4KWin13GLFramebuffer19blitFromFramebufferERK5QRectS3_j(void *self, void *from, void *to, unsigned filter) {
  void *source = REAL("_ZN4KWin13GLFramebuffer18currentFramebufferEv")();
  REAL("_ZN4KWin13GLFramebuffer15pushFramebufferEPS0_")(source ? source : frame);
  REAL(__func__)(self, from, to, filter);
  REAL("_ZN4KWin13GLFramebuffer14popFramebufferEv")();
}`;

const SOURCES = { menuScope: MENU_SCOPE, frameSignal: FRAME_SIGNAL };

export async function buildStandIn(desktop: Desktop, name: keyof typeof SOURCES): Promise<string> {
  const library = join(desktop.home, `.run/${name}.so`);
  await desktop.run('gcc', ['-std=gnu17', '-shared', '-fPIC', '-x', 'c', '-', '-o', library], {
    input: SOURCES[name],
  });
  return library;
}
