import { desktopCapturer, screen, systemPreferences, type Display } from 'electron';
import { ExplainedError } from '../../../core/errors.ts';
import { msg } from '../../../core/language/message.ts';
import { compose } from '../../../core/pixels/bitmap.ts';
import { arrangeMonitors } from '../../../native/monitors.ts';
import type { Monitor, MonitorPicture, ScreenCapture } from '../../../native/types.ts';
import { physicalPoint, physicalRect } from './displays.ts';

const monitorOf = ({ id, bounds }: Display): Monitor => ({
  name: String(id),
  primary: id === screen.getPrimaryDisplay().id,
  bounds: physicalRect(bounds),
});

const listMonitors = (): Monitor[] => arrangeMonitors(screen.getAllDisplays().map(monitorOf));

async function grabMonitor(monitor: Monitor): Promise<MonitorPicture> {
  const { width, height } = monitor.bounds;
  // The first call is also what makes macOS ask the user for consent.
  const sources = await desktopCapturer
    .getSources({ types: ['screen'], thumbnailSize: { width, height } })
    .catch(() => []);
  const image = sources.find((source) => source.display_id === monitor.name)?.thumbnail;
  if (systemPreferences.getMediaAccessStatus('screen') !== 'granted' || !image || image.isEmpty()) {
    throw new ExplainedError(msg('screens.macRefused'));
  }
  const grabbed = { ...image.getSize(), layout: 'bgrx', data: new Uint8Array(image.toBitmap()) } as const;
  return { monitor, bitmap: compose([{ origin: monitor.bounds, bitmap: grabbed }], monitor.bounds) };
}

/** The macOS back end. It needs Electron, so it cannot live in `native/`. */
export function openDesktopCapturer(): ScreenCapture {
  const freeze = (): Promise<MonitorPicture[]> => Promise.all(listMonitors().map(grabMonitor));
  return {
    name: 'desktopCapturer',
    monitors: () => Promise.resolve(listMonitors()),
    freeze,
    async grab(area) {
      const pictures = await freeze();
      return compose(
        pictures.map(({ monitor, bitmap }) => ({ origin: monitor.bounds, bitmap })),
        area,
      );
    },
    pointer() {
      const { x, y } = screen.getCursorScreenPoint();
      return Promise.resolve(physicalPoint({ left: x, top: y }));
    },
    close: () => undefined,
  };
}
