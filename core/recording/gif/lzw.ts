const MAX_CODES = 4096;
/** A full table is judged after this many codes. */
const TRIAL_CODES = 1024;

/** As a pixel's own index: it must stay as it is. */
export const KEEP = 256;
/** Added to a pixel's own index: staying as it is would do as well. */
export const OR_KEEP = 512;

/** The strings of the table as a tree. Zero means no such string, since no longer string has code zero. */
const children = new Uint16Array(MAX_CODES * 256);
const slots = new Int32Array(MAX_CODES);

class BitWriter {
  bytes = new Uint8Array(4096);
  length = 0;
  private pending = 0;
  private bits = 0;

  write(code: number, width: number): void {
    if (this.length + 3 > this.bytes.length) {
      const larger = new Uint8Array(this.bytes.length * 2);
      larger.set(this.bytes);
      this.bytes = larger;
    }
    this.pending |= code << this.bits;
    for (this.bits += width; this.bits >= 8; this.bits -= 8, this.pending >>= 8)
      this.bytes[this.length++] = this.pending;
  }

  finish(): Uint8Array {
    this.write(0, 7);
    return this.bytes.subarray(0, this.length);
  }
}

/**
 * GIF's compression. Where a pixel may be either its own index or `transparent`, it takes whichever continues the
 * longest string that the table knows. A full table is kept for as long as it does better than building one did.
 */
export function compress(pixels: Uint16Array, codeBits: number, transparent: number): Uint8Array {
  const clear = 1 << codeBits;
  const out = new BitWriter();
  let [matches, longer] = [new Uint16Array(MAX_CODES), new Uint16Array(MAX_CODES)];
  let next = clear + 2;
  let width = codeBits + 1;
  let previous = -1;
  let [tableStart, tableBytes, trialStart, trialCodes] = [0, 0, 0, 0];
  const forget = (): void => {
    while (next > clear + 2) children[slots[--next]!] = 0;
  };

  out.write(clear, width);
  for (let at = 0; at < pixels.length;) {
    const pixel = pixels[at++]!;
    const first = pixel >= KEEP && (pixel === KEEP || runsOn(pixels, at, pixel)) ? transparent : pixel & 255;
    if (previous >= 0 && next < MAX_CODES) {
      if (next === 1 << width) width++;
      slots[next] = previous * 256 + first;
      children[previous * 256 + first] = next++;
      trialStart = at;
    }
    matches[0] = first;
    for (let count = 1; at < pixels.length; at++) {
      const wanted = pixels[at]!;
      let found = 0;
      for (let index = 0; index < count; index++) {
        const row = matches[index]! * 256;
        const kept = wanted >= KEEP ? children[row + transparent]! : 0;
        const own = wanted === KEEP ? 0 : children[row + (wanted & 255)]!;
        if (kept !== 0) longer[found++] = kept;
        if (own !== 0) longer[found++] = own;
      }
      if (found === 0) break;
      const spare = matches;
      matches = longer;
      longer = spare;
      count = found;
    }
    out.write((previous = matches[0]!), width);

    if (next < MAX_CODES || ++trialCodes < TRIAL_CODES) continue;
    const lately = (at - trialStart) / (TRIAL_CODES * 1.5);
    [trialStart, trialCodes] = [at, 0];
    if (lately >= (at - tableStart) / (out.length - tableBytes)) continue;
    out.write(clear, width);
    forget();
    [width, previous, tableStart, tableBytes] = [codeBits + 1, -1, at, out.length];
  }
  // The decoder has made room for one more string by now.
  if (previous >= 0 && next === 1 << width && next < MAX_CODES) width++;
  out.write(clear + 1, width);
  forget();
  return out.finish();
}

/** Whether keeping pixels from here on goes at least as far as repeating this one's own index. */
function runsOn(pixels: Uint16Array, from: number, pixel: number): boolean {
  for (let at = from, end = Math.min(pixels.length, from + 64); at < end; at++) {
    if (pixels[at] !== pixel) return pixels[at] !== (pixel & 255);
  }
  return true;
}
