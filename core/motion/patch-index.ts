// Looks for many patches at once. `findPatch` goes through a frame's edges for each; this goes through them once.
import type { Point } from '../pixels/geometry.ts';
import { keep, type MotionFrame } from './frame.ts';
import { findPatch, shareAt, type Patch, type Sighting } from './patch.ts';

/** The pixels around a landmark that are compared in pairs, for its signature. */
const REACH = { x: 6, y: 3 };
const PAIRS = Array.from({ length: 20 }, (_, bit) =>
  [2 * bit, 2 * bit + 1].map((n): Point => ({
    x: ((n * 5) % (2 * REACH.x + 1)) - REACH.x,
    y: ((n * 3) % (2 * REACH.y + 1)) - REACH.y,
  })),
);
/** A patch with fewer, such as a plain shape, is looked for by itself. */
const MIN_LANDMARKS = 16;
const MIN_VOTES = 3;
/** Shifts are packed into a number with this for each axis. */
const RANGE = 2 ** 15;

/** Calls `visit` with each of the frame's edges that is sharper than its neighbours, and with what lies around it as bits. */
function forEachLandmark(
  { luma, width, height, edges }: MotionFrame,
  visit: (x: number, y: number, signature: number) => void,
): void {
  const sharpness = (i: number): number =>
    Math.abs(luma[i + 1]! - luma[i]!) + Math.abs(luma[i + width]! - luma[i]!);
  const steps = Int32Array.from(PAIRS.flat(), ({ x, y }) => y * width + x);
  for (let n = 0; n < edges.length; n++) {
    const i = edges[n]!;
    const own = sharpness(i);
    if (
      own <= sharpness(i - 1) ||
      own < sharpness(i + 1) ||
      own <= sharpness(i - width) ||
      own < sharpness(i + width)
    )
      continue;
    const y = (i / width) | 0;
    const x = i - y * width;
    if (x < REACH.x || y < REACH.y || x >= width - REACH.x || y >= height - REACH.y) continue;
    let signature = 0;
    for (let k = 0; k < steps.length; k += 2)
      signature = (signature << 1) | Number(4 * (luma[i + steps[k]!]! - luma[i + steps[k + 1]!]!) > own);
    visit(x, y, signature);
  }
}

export class PatchIndex {
  private readonly patches: Patch[] = [];
  private readonly plain: number[] = [];
  private readonly bySignature = new Map<number, { patch: number; x: number; y: number }[]>();

  /** Patches are numbered in the order that they are added. The edges that its frame lists are its landmarks. */
  add(patch: Patch): void {
    const number = this.patches.push(patch) - 1;
    const landmarks: [number, number, number][] = [];
    forEachLandmark(patch.frame, (...landmark) => landmarks.push(landmark));
    if (landmarks.length < MIN_LANDMARKS) return void this.plain.push(number);
    for (const [x, y, signature] of landmarks) {
      if (!this.bySignature.has(signature)) this.bySignature.set(signature, []);
      this.bySignature.get(signature)!.push({ patch: number, x, y });
    }
  }

  /** For each patch, as `findPatch`. Only what lies at the pixels that `isWanted` is looked at first. */
  find(whole: MotionFrame, least: number, isWanted: (pixel: number) => boolean): Sighting[][] {
    const frame = { ...whole, edges: keep(whole.edges, isWanted) };
    const found = this.patches.map((): Sighting[] => []);
    const votes = new Map<number, number>();
    forEachLandmark(frame, (x, y, signature) => {
      for (const known of this.bySignature.get(signature) ?? []) {
        const key = (known.patch * RANGE + (x - known.x + RANGE / 2)) * RANGE + (y - known.y + RANGE / 2);
        const count = (votes.get(key) ?? 0) + 1;
        votes.set(key, count);
        if (count !== MIN_VOTES) continue;
        const shift = { x: x - known.x, y: y - known.y };
        const share = shareAt(this.patches[known.patch]!, frame, shift) ?? 0;
        if (share >= least) found[known.patch]!.push({ shift, share });
      }
    });
    for (const number of this.plain) found[number] = findPatch(this.patches[number]!, frame, least);
    return found.map((sightings) => sightings.sort((a, b) => b.share - a.share));
  }
}
