/** The parts of a `.blitsnip` by name, read as the manual describes it and with none of the app's code. */
export function partsOf(file: Buffer): Record<string, Buffer> {
  let at = 16 + file.readUInt32BE(12);
  const { parts } = JSON.parse(file.toString('utf8', 16, at)) as { parts: { name: string; bytes: number }[] };
  return Object.fromEntries(parts.map(({ name, bytes }) => [name, file.subarray(at + 4, (at += 4 + bytes))]));
}
