import pLimit from 'p-limit';
import { ExplainedError } from '../../core/errors.ts';
import { msg } from '../../core/language/message.ts';
import { crop, type Bitmap } from '../../core/pixels/bitmap.ts';
import { project, sameRect, type Rect, type Size } from '../../core/pixels/geometry.ts';
import { checkArea } from '../area.ts';
import type { GrabOptions, Monitor, MonitorPicture, ScreenCapture, Streams } from '../types.ts';
import { GnomeConsent } from './consent.ts';
import { decodeScreenshot } from './decode.ts';
import { isDesktop } from './desktop.ts';
import { kwinAllows, takeWithKwin } from './kwin.ts';
import { expectedSize, monitorsIn, sameShape } from './layout.ts';
import { readOutputs, type Output } from './outputs.ts';
import { openScreenCast, whyNoScreenCast } from './screencast.ts';
import { takeScreenshot } from './screenshot.ts';
import type { Layout } from './shares.ts';
import { spectacleScale, takeWithSpectacle, usesSpectacle } from './spectacle.ts';

const wholeOf = ({ width, height }: Size): Rect => ({ x: 0, y: 0, width, height });

const cut = (picture: Bitmap, area: Rect): Bitmap =>
  sameRect(area, wholeOf(picture)) ? picture : crop(picture, area);

/** The desktop's pixels are those of the portal's picture. Except on Plasma, it alone decides about the cursor. */
class PortalCapture implements ScreenCapture {
  readonly name = 'Desktop portal';
  /** The size of the latest picture, which corrects the forecast while the layout stays the same. */
  private latest: { layout: string; size: Size } | null = null;
  /** The portal for wlroots writes every picture to the same file. */
  private readonly inTurn = pLimit(1);

  readonly streams: Streams = {
    obstacle: () => whyNoScreenCast(this.env),
    open: async (area, options) => {
      checkArea(area);
      return openScreenCast(this.env, await this.layout(), area, options);
    },
  };

  readonly consent?: GnomeConsent;

  constructor(private readonly env: NodeJS.ProcessEnv) {
    if (isDesktop(env, 'GNOME')) this.consent = new GnomeConsent(env);
  }

  async monitors(): Promise<Monitor[]> {
    const { size, outputs } = await this.layout();
    return monitorsIn(size, outputs);
  }

  async grab(area: Rect, options: GrabOptions = {}): Promise<Bitmap> {
    checkArea(area);
    const outputs = await readOutputs(this.env);
    const promised = await this.forecast(outputs);
    const picture = await this.picture(outputs, options);
    if (!promised) return cut(picture, area);
    // `area` was chosen by the forecast. Where the portal has another scale, its pixels are kept as they are.
    const whole = wholeOf(promised);
    if (sameRect(area, whole) || sameShape(whole, picture))
      return cut(picture, project(area, whole, picture));
    throw new ExplainedError(msg('portal.pictureMismatch'));
  }

  async freeze(options: GrabOptions = {}): Promise<MonitorPicture[]> {
    const outputs = await readOutputs(this.env);
    const picture = await this.picture(outputs, options);
    return monitorsIn(picture, outputs).map((monitor) => ({ monitor, bitmap: cut(picture, monitor.bounds) }));
  }

  pointer(): Promise<null> {
    return Promise.resolve(null);
  }

  close(): void {}

  private async layout(): Promise<Layout> {
    const outputs = await readOutputs(this.env);
    const size = await this.forecast(outputs);
    if (!size) throw new ExplainedError(msg('portal.noCompositor'));
    return { outputs, size };
  }

  private async forecast(outputs: readonly Output[]): Promise<Size | null> {
    if (this.latest?.layout === JSON.stringify(outputs)) return this.latest.size;
    if (outputs.length === 0) return null;
    const bySpectacle = usesSpectacle(this.env) && !(await kwinAllows(this.env));
    return expectedSize(outputs, bySpectacle ? spectacleScale(this.env, outputs) : undefined);
  }

  private async picture(outputs: readonly Output[], options: GrabOptions): Promise<Bitmap> {
    const picture = (await takeWithKwin(this.env, options)) ?? (await this.throughFile(options));
    this.latest = { layout: JSON.stringify(outputs), size: wholeOf(picture) };
    return picture;
  }

  private async throughFile(options: GrabOptions): Promise<Bitmap> {
    const bytes = this.inTurn(
      async () =>
        (usesSpectacle(this.env) && (await takeWithSpectacle(this.env, options))) ||
        takeScreenshot(this.env, { ...options, appId: this.consent?.appId }),
    );
    return decodeScreenshot(await bytes);
  }
}

export function openPortalCapture(env: NodeJS.ProcessEnv = process.env): ScreenCapture {
  return new PortalCapture(env);
}
