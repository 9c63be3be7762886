// Looks for many patches at once. `findPatch` goes through a frame's edges for each; this goes through them once.
import type { Point } from '../pixels/geometry.ts';
import { sharpnessOf, type MotionFrame } from './frame.ts';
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
/** Votes are counted in so many slots. Where two shifts share one, the later takes it: a true one has votes to spare. */
const SLOT_BITS = 16;

/** Calls `visit` with each of the frame's edges that is sharper than its neighbours, and with what lies around it as bits. */
function forEachLandmark(frame: MotionFrame, visit: (x: number, y: number, signature: number) => void): void {
  const { luma, width, height, edges } = frame;
  const sharpness = (i: number): number => sharpnessOf(frame, i);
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
      signature = (signature << 1) | ((own - 4 * (luma[i + steps[k]!]! - luma[i + steps[k + 1]!]!)) >>> 31);
    visit(x, y, signature);
  }
}

export class PatchIndex {
  private readonly patches: Patch[] = [];
  private readonly plain: number[] = [];
  /** Where in `landmarks` the last one with each signature ends. */
  private readonly bySignature = new Int32Array(2 ** PAIRS.length);
  /** Four numbers each: its patch, its place, and where the one before it with that signature ends. */
  private readonly landmarks: number[] = [];

  /** Patches are numbered in the order that they are added. The edges that its frame lists are its landmarks. */
  add(patch: Patch): void {
    const number = this.patches.push(patch) - 1;
    const landmarks: [number, number, number][] = [];
    forEachLandmark(patch.frame, (...landmark) => landmarks.push(landmark));
    if (landmarks.length < MIN_LANDMARKS) return void this.plain.push(number);
    for (const [x, y, signature] of landmarks)
      this.bySignature[signature] = this.landmarks.push(number, x, y, this.bySignature[signature]!);
  }

  /** For each patch, as `findPatch`. To look in a part of a frame, list only the edges of that. */
  find(frame: MotionFrame, least: number): Sighting[][] {
    const found = this.patches.map((): Sighting[] => []);
    const { landmarks, bySignature, patches } = this;
    const [keys, votes] = [new Int32Array(2 ** SLOT_BITS), new Uint16Array(2 ** SLOT_BITS)];
    forEachLandmark(frame, (x, y, signature) => {
      for (let at = bySignature[signature]!; at > 0; at = landmarks[at - 1]!) {
        const patch = landmarks[at - 4]!;
        const across = x - landmarks[at - 3]!;
        const down = y - landmarks[at - 2]!;
        const key = Math.imul(Math.imul((down << 16) + across, 0x85ebca6b) + patch, 0x9e3779b1);
        const slot = key >>> (32 - SLOT_BITS);
        votes[slot] = keys[slot] === key ? votes[slot]! + 1 : 1;
        keys[slot] = key;
        if (votes[slot] !== MIN_VOTES) continue;
        const shift = { x: across, y: down };
        const share = shareAt(patches[patch]!, frame, shift) ?? 0;
        const isNew = found[patch]!.every((known) => known.shift.x !== across || known.shift.y !== down);
        if (share >= least && isNew) found[patch]!.push({ shift, share });
      }
    });
    for (const number of this.plain) found[number] = findPatch(this.patches[number]!, frame, least);
    return found.map((sightings) => sightings.sort((a, b) => b.share - a.share));
  }
}
