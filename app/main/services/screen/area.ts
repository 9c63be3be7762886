import type { RecordArea } from '../../../../core/ipc/scripts.ts';
import { intersect, union, type Rect } from '../../../../core/pixels/geometry.ts';
import type { Monitor } from '../../../../native/types.ts';
import { windowError } from '../../../../native/window-errors.ts';
import type { Screens } from './screens.ts';

export const visiblePixels = (area: Rect, monitors: readonly Monitor[]): number =>
  monitors
    .flatMap(({ bounds }) => intersect(bounds, area) ?? [])
    .reduce((sum, { width, height }) => sum + width * height, 0);

/** What a command's `--region`, `--screen` or `--window` stands for now. */
export async function resolveArea(
  screens: Screens,
  choice: RecordArea,
): Promise<{ area: Rect; windowTitle?: string }> {
  const monitors = await (await screens.capture()).monitors();
  if ('screen' in choice) {
    const monitor = monitors[choice.screen];
    if (monitor) return { area: monitor.bounds };
    throw new Error(
      `There is no screen ${choice.screen}. The screens are numbered 0 to ${monitors.length - 1}.`,
    );
  }
  if (!('window' in choice)) {
    if (visiblePixels(choice, monitors) > 0) return { area: choice };
    throw new Error('The region lies on no screen.');
  }
  const windows = await screens.windows();
  if (!windows) throw new Error('This system does not tell where windows are. Use --region or --screen.');
  const id = choice.window === 'active' ? windows.active() : choice.window;
  if (id === null) throw new Error('No window is active.');
  const window = windows.list().find((listed) => listed.id === id);
  const area = window && intersect(window.frame, union(monitors.map(({ bounds }) => bounds)));
  if (!area) throw windowError(id, 'unseen');
  return { area, windowTitle: window.title || undefined };
}
