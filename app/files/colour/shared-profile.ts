import type { StoredPicture } from '../../../core/pixels/raster/extras.ts';
import type { Profile } from './profile.ts';

/** It holds the date and the maker, in which copies of one profile differ. */
const HEADER_BYTES = 128;
/** libpng passes over a chunk of more. */
const MAX_KEPT_BYTES = 8_000_000;

/** Finds the RGB profile that all the parts of one picture are in. */
export class SharedProfile {
  /** Null once they are known to have none in common. */
  #bytes: Uint8Array | null | undefined;

  get bytes(): Uint8Array | undefined {
    return this.#bytes ?? undefined;
  }

  /** `profile` is what `profileOf` gave. */
  add({ profile: bytes }: StoredPicture, profile: Profile | null | undefined): void {
    if (this.#bytes === null) return;
    if (!bytes || bytes.length > MAX_KEPT_BYTES || profile?.channels !== 3 || profile.isSrgb)
      this.#bytes = null;
    else if (!this.#bytes) this.#bytes = Uint8Array.from(bytes);
    else if (Buffer.compare(this.#bytes.subarray(HEADER_BYTES), bytes.subarray(HEADER_BYTES)) !== 0)
      this.#bytes = null;
  }
}
