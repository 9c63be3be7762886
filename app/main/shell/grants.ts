import type { Streams, WebContents, WebFrameMain } from 'electron';
import { randomUUID } from 'node:crypto';
import type { SoundSource } from '../../../core/recording/formats.ts';
import { respondWithRange, type ServedFile } from './byte-range.ts';

/** The exceptions to "pages get nothing". Each is for one page or one file, and lasts until it is revoked. */
export class Grants {
  private readonly sound = new Map<WebContents, readonly SoundSource[]>();
  private readonly videos = new Map<string, ServedFile>();

  constructor(private readonly origin: string) {}

  /** Lets one page open these sources. Gives the function that revokes that. */
  allowSound(contents: WebContents, sources: readonly SoundSource[]): () => void {
    this.sound.set(contents, sources);
    return () => void this.sound.delete(contents);
  }

  /** The address cannot be guessed, so only the page that is told it can play the MP4. */
  serveVideo(file: ServedFile): { url: string; revoke: () => void } {
    const url = `${this.origin}/${randomUUID()}.mp4`;
    this.videos.set(url, file);
    return { url, revoke: () => void this.videos.delete(url) };
  }

  videoFor({ url, headers }: Request): Response | undefined {
    const file = this.videos.get(url);
    return file && respondWithRange(file, 'video/mp4', headers.get('range'));
  }

  /** A camera is never permitted. A request for a display names no types of device. */
  permits(contents: WebContents, permission: string, devices: readonly string[] = []): boolean {
    const sources = this.sound.get(contents) ?? [];
    if (permission !== 'media' && permission !== 'display-capture') return false;
    if (devices.length === 0) return sources.includes('system');
    return sources.includes('mic') && devices.every((type) => type === 'audio');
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
