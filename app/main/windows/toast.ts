import { messageOf } from '../../../core/errors.ts';
import type { Toast } from '../../../core/ipc/shell.ts';
import { inCorner, openFloatingPage } from './floating.ts';
import type { Page } from './page.ts';

// A window of our own: a desktop without a notification service would stall or drop a system notification.

const WIDTH = 380;
const LIFETIME_MS = { done: 3000, choice: 7000, problem: 15_000 };

let current: Page | null = null;

/** Says whether a toast was on the screen. */
export function dismissToast(): boolean {
  const wasVisible = current?.window.isVisible() ?? false;
  current?.close();
  current = null;
  return wasVisible;
}

export function showToast(toast: Toast, onAction?: () => void, onOtherAction?: () => void): void {
  dismissToast();
  let timer: NodeJS.Timeout | undefined;
  const countDown = (): void => {
    clearTimeout(timer);
    timer = setTimeout(() => page.close(), LIFETIME_MS[toast.otherAction ? 'choice' : toast.tone]).unref();
  };
  const page: Page = openFloatingPage(
    'toast',
    'Blitsnip message',
    { width: WIDTH, height: 80 },
    {
      'page:measured'(height) {
        page.window.setBounds(inCorner({ width: WIDTH, height: Math.ceil(height) }));
        page.window.showInactive();
        countDown();
      },
      'toast:hover': (hovered) => (hovered ? clearTimeout(timer) : countDown()),
      'toast:answer'(answer) {
        page.close();
        (answer === 'action' ? onAction : onOtherAction)?.();
      },
    },
  );
  current = page;
  page.window.once('closed', () => {
    if (current === page) current = null;
  });
  page.send('toast:show', toast);
}

export function showProblem(title: string, error: unknown): void {
  showToast({ tone: 'problem', title, detail: messageOf(error) });
}
