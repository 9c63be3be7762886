/** How the server lays out the pixels of one visual. */
export interface PixelFormat {
  readonly depth: number;
  readonly bitsPerPixel: number;
  /** Rows are padded to a multiple of this many bits. */
  readonly rowPadding: number;
  readonly bigEndian: boolean;
  /** Red, green and blue. All zero where pixels index a palette. */
  readonly masks: readonly [number, number, number];
}

/** What the server tells a new client about one of its screens. */
export interface Setup {
  /** Names this client to the server. */
  readonly idBase: number;
  readonly root: number;
  readonly rootVisual: number;
  readonly formats: ReadonlyMap<number, PixelFormat>;
  readonly minKeycode: number;
  readonly maxKeycode: number;
}

const SIZES = { header: 40, format: 8, screen: 40, depth: 8, visual: 24 };

export function parseSetup(bytes: Buffer, screenNumber: number): Setup {
  let at = SIZES.header + Math.ceil(bytes.readUInt16LE(24) / 4) * 4;
  const take = (length: number): Buffer => bytes.subarray(at, (at += length));
  const layouts = Array.from({ length: bytes.readUInt8(29) }, () => take(SIZES.format));
  const bigEndian = bytes.readUInt8(30) === 1;

  const takeDepth = (): [number, PixelFormat][] => {
    const header = take(SIZES.depth);
    const depth = header.readUInt8(0);
    const [, bitsPerPixel = 0, rowPadding = 0] = layouts.find((layout) => layout[0] === depth) ?? [];
    return Array.from({ length: header.readUInt16LE(2) }, () => {
      const visual = take(SIZES.visual);
      const masks = [visual.readUInt32LE(8), visual.readUInt32LE(12), visual.readUInt32LE(16)] as const;
      return [visual.readUInt32LE(0), { depth, bitsPerPixel, rowPadding, bigEndian, masks }];
    });
  };

  const takeScreen = (): Setup => {
    const screen = take(SIZES.screen);
    return {
      idBase: bytes.readUInt32LE(12),
      root: screen.readUInt32LE(0),
      rootVisual: screen.readUInt32LE(32),
      formats: new Map(Array.from({ length: screen.readUInt8(39) }, takeDepth).flat()),
      minKeycode: bytes.readUInt8(34),
      maxKeycode: bytes.readUInt8(35),
    };
  };

  for (let skipped = 0; skipped < screenNumber; skipped++) takeScreen();
  return takeScreen();
}
