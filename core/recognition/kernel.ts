// Runs the loops in kernels/. As JavaScript they took longer to optimise than a window takes to read.

type Values = Uint8Array | Int16Array | Int32Array | Uint32Array;
type Kind<Of extends Values> = {
  new (buffer: ArrayBufferLike, start: number, length: number): Of;
  readonly BYTES_PER_ELEMENT: number;
};

declare const HELD: unique symbol;
/** Values in the kernels' memory. A kernel gets a copy of any others, so it can write only to these. */
export type Held<Of extends Values> = Of & { readonly [HELD]: true };

type Bytes = Held<Uint8Array>;
type Numbers = Held<Int32Array>;
type Size = [width: number, height: number];
/** Rows of `width` values, `stride` apart. */
export type Rows<Of extends Values> = [values: Of, stride: number, ...Size];
type Colours = Rows<Uint32Array>;
type Places = [places: Int32Array, count: number];
type Extents = [tops: Numbers, ends: Numbers];
type Sides = [left: number, top: number, right: number, bottom: number];

/** What each takes. Their comments say the rest. */
interface Kernels {
  isOpaque: [pixels: Uint32Array, length: number];
  toGrey: [pixels: Uint32Array, length: number, grey: Bytes];
  countChanges: [pixels: Uint32Array, length: number];
  countColour: [...Colours, colour: number];
  countNear: [...Colours, colour: number, step: number];
  commonestColour: [...Colours, table: Numbers, bits: number];
  findColourRuns: [...Colours, shortest: number, paper: number, step: number, runs: Numbers];

  eraseDottedLines: [pixels: Held<Uint32Array>, ...Size];
  findEdges: [pixels: Uint32Array, ...Size, flags: Bytes, places: Numbers];
  traceOutlines: [flags: Bytes, ...Size, ...Places, labels: Numbers, waiting: Numbers, outlines: Numbers];
  findRuns: [
    Uint32Array,
    flags: Bytes,
    ...Size,
    ...Places,
    isAcross: boolean,
    shortest: number,
    runs: Numbers,
  ];
  findLevelEdges: [twoRows: Uint32Array, width: number, slack: number, shortest: number, edges: Numbers];
  addEdgesByRow: [...Rows<Uint8Array>, longest: number, counts: Numbers];

  strongest: [data: Uint8Array, length: number];
  countAtLeast: [...Rows<Uint8Array>, least: number];
  fillRows: [...Rows<Bytes>, value: number];
  invert: [from: Uint8Array, ...Size, to: Bytes, toStride: number];
  columnExtents: [data: Uint8Array, ...Size, faintest: number, ...Extents];
  darkestByRow: [...Rows<Uint8Array>, rows: Bytes];
  resizeAndTurn: [data: Uint8Array, ...Size, length: number, taps: Numbers, result: Bytes];

  findStrengths: [...Colours, paper: number, isShaded: boolean, data: Bytes];
  eraseBorders: [data: Bytes, ...Size, inRows: boolean, inColumns: boolean, faintest: number, marks: Bytes];
  paste: [from: Uint8Array, fromStride: number, ...Rows<Bytes>, floor: number, gain: number];
  eraseRules: [data: Bytes, ...Size, baseline: number, letterHeight: number];
  findStrokes: [data: Uint8Array, ...Size, isRule: Bytes, darkest: Bytes, ...Extents];

  findBusyAreas: [
    Uint32Array,
    isRead: Bytes,
    ...Size,
    ...Sides,
    step: number,
    Bytes,
    ...Size,
    Numbers,
    Numbers,
  ];
  redraw: [Uint32Array, ...Rows<Uint8Array>, view: number, paper: number, paperShare: number, Numbers, Bytes];
  eraseLongRuns: [original: Uint8Array, length: number, step: number, shortest: number, inked: number, Bytes];
  strokesByRow: [data: Uint8Array, ...Size, inked: number, counts: Numbers];
  toPaper: [data: Uint8Array, length: number, pixels: Held<Uint32Array>];

  highest: [scores: Int16Array, start: number, length: number];
  likelyCodes: [scores: Int16Array, start: number, length: number, reach: number, found: Numbers];
}

/** The types of neither Node nor the language have it. */
declare const WebAssembly: {
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => {
    readonly buffer: SharedArrayBuffer;
    grow(pages: number): void;
  };
  Module: new (code: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { exports: Exports };
};

type Exports = Record<
  keyof Kernels | 'convolve' | 'copyInk' | 'fill',
  (...values: (number | boolean)[]) => number
>;

const PAGE = 65_536;
export const MOST_PAGES = 65_536;

/** The kernels with a memory. That is shared, so views of it outlive its growing, and other threads can read them. */
export class Machine {
  readonly exports: Exports;
  buffer: SharedArrayBuffer;
  private readonly memory = new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  private readonly buffers = new Set<ArrayBufferLike>();

  constructor() {
    if (!module) throw new Error('The kernels are not loaded.');
    ({ exports: this.exports } = new WebAssembly.Instance(module, { env: { memory: this.memory } }));
    this.buffers.add((this.buffer = this.memory.buffer));
  }

  growTo(bytes: number): void {
    if (bytes <= this.buffer.byteLength) return;
    this.memory.grow(Math.ceil((bytes - this.buffer.byteLength) / PAGE) + 16);
    this.buffers.add((this.buffer = this.memory.buffer));
  }

  holds(values: Values): boolean {
    return this.buffers.has(values.buffer);
  }
}

let module: object | undefined;
let machine: Machine;
/** Where the free memory begins. */
let top = 0;

/** Once for each thread, before anything is read. */
export function loadKernels(code: Uint8Array): void {
  module = new WebAssembly.Module(code);
  machine = new Machine();
}

/** Whatever `work` takes of the kernels' memory is free again afterwards. */
export function withScratch<Result>(work: () => Result): Result {
  const before = top;
  try {
    return work();
  } finally {
    top = before;
  }
}

/** It holds whatever was left there. Memory that is never written to costs nothing. */
export function scratch<Of extends Values>(Kind: Kind<Of>, length: number): Held<Of> {
  const start = top;
  top += 16 * Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 16);
  machine.growTo(top);
  return new Kind(machine.buffer, start, length) as Held<Of>;
}

/** Sets every byte. An array's own `fill` is slow in shared memory. */
export function fill<Of extends Values>(values: Held<Of>, byte: number): Held<Of> {
  machine.exports.fill(values.byteOffset, byte, values.byteLength);
  return values;
}

export const zeroed = <Of extends Values>(Kind: Kind<Of>, length: number): Held<Of> =>
  fill(scratch(Kind, length), 0);

/** Room for the picture that is being read, in place of the last one. Not for use within `withScratch`. */
export function roomForPicture(length: number): Held<Uint32Array> {
  top = 0;
  return scratch(Uint32Array, length);
}

export const isHeld = <Of extends Values>(values: Of): values is Held<Of> => machine.holds(values);

/** The values themselves if they are held already, or else a copy in scratch memory. */
export function held<Of extends Values>(values: Of): Held<Of> {
  if (isHeld(values)) return values;
  const copy = scratch(values.constructor as Kind<Of>, values.length);
  copy.set(values);
  return copy;
}

export const from = <Of extends Values>(values: Of, start: number): Of => values.subarray(start) as Of;

export function kernel<Name extends keyof Kernels>(name: Name, ...values: Kernels[Name]): number {
  const before = top;
  const given = values as (Values | number | boolean)[];
  for (let at = 0; at < given.length; at++) {
    const value = given[at]!;
    if (typeof value === 'object') given[at] = held(value).byteOffset;
  }
  top = before;
  return machine.exports[name](...(given as number[]));
}
