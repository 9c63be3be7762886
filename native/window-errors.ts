import type { WindowId } from './types.ts';

export const formatWindowId = (window: WindowId): string => `0x${window.toString(16)}`;

const PROBLEMS = {
  gone: 'does not exist, or has been closed.',
  unseen: 'is hidden, minimised or on another workspace, or is not a top-level window.',
  hung: 'is not responding, so it cannot be captured.',
  changed: 'changed its size during the capture. Try again.',
  obscured:
    'is covered or partly off the screen, and the system cannot supply its content. Bring it into view.',
};

export function windowError(window: WindowId, problem: keyof typeof PROBLEMS): Error {
  return new Error(`Window ${formatWindowId(window)} ${PROBLEMS[problem]}`);
}
