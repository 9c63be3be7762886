import type { Streams, WebContents, WebFrameMain } from 'electron';
import { randomUUID } from 'node:crypto';
import type { SoundSource } from '../../../core/recording/formats.ts';
import { respondWithRange, type ServedFile } from './byte-range.ts';

/** Bytes for a page to fetch as they come. For megabytes that takes a sixth of the work that events do. */
export interface Pipe {
  readonly url: string;
  /** The bytes are not copied, so they must stay as they are until the page has them. */
  write(bytes: Uint8Array): void;
  readonly close: () => void;
}

/** The exceptions to "pages get nothing". Each is for one page or one file, and lasts until it is revoked. */
export class Grants {
  private readonly sound = new Map<WebContents, readonly SoundSource[]>();
  /** By addresses that cannot be guessed, so that only the page that is told one can use it. */
  private readonly served = new Map<string, (request: Request) => Response>();

  constructor(private readonly origin: string) {}

  /** Lets one page open these sources. Gives the function that revokes that. */
  allowSound(contents: WebContents, sources: readonly SoundSource[]): () => void {
    this.sound.set(contents, sources);
    return () => void this.sound.delete(contents);
  }

  /** `file` is an MP4. */
  serveVideo(file: ServedFile): { url: string; revoke: () => void } {
    const url = `${this.origin}/${randomUUID()}.mp4`;
    this.served.set(url, ({ headers }) => respondWithRange(file, 'video/mp4', headers.get('range')));
    return { url, revoke: () => void this.served.delete(url) };
  }

  openPipe(): Pipe {
    const url = `${this.origin}/${randomUUID()}`;
    let input: ReadableStreamDefaultController<Uint8Array> | undefined;
    const body = new ReadableStream<Uint8Array>({
      start: (controller) => void (input = controller),
      cancel: () => (input = undefined),
    });
    const headers = { 'content-type': 'application/octet-stream', 'cache-control': 'no-store' };
    this.served.set(url, () => new Response(body, { headers }));
    const close = (): void => {
      this.served.delete(url);
      input?.close();
      input = undefined;
    };
    return { url, write: (bytes) => input?.enqueue(bytes), close };
  }

  responseTo(request: Request): Response | undefined {
    return this.served.get(request.url)?.(request);
  }

  /**
   * A camera is never permitted. A request for a display is `display-capture` with both types in Electron 45, and
   * `media` with none in 33.
   */
  permits(contents: WebContents, permission: string, types: readonly string[] = []): boolean {
    const sources = this.sound.get(contents) ?? [];
    if (permission === 'display-capture') return sources.includes('system') && types.includes('audio');
    if (permission !== 'media') return false;
    if (types.length === 0) return sources.includes('system');
    return sources.includes('mic') && types.every((type) => type === 'audio');
  }

  /** The system's sound comes only with a picture, so the page is given its own and never the screen's. */
  streamsFor(frame: WebFrameMain | null): Streams {
    const isAllowed = [...this.sound].some(
      ([contents, sources]) =>
        !contents.isDestroyed() && contents.mainFrame === frame && sources.includes('system'),
    );
    return frame && isAllowed ? { video: frame, audio: 'loopback' } : {};
  }
}
