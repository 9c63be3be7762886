const PE = 0x40;
const OPTIONAL_HEADER = PE + 24;
const OPTIONAL_HEADER_BYTES = 240;
const SECTION_HEADER = OPTIONAL_HEADER + OPTIONAL_HEADER_BYTES;
/** Headers fill the first page and exports the second, so that file offsets and addresses are the same. */
const PAGE = 0x1000;
const EXPORTS = PAGE;

/** A 64-bit DLL with no code, whose one export, `name`, stands for `target` (`library.Function`). */
export function forwarderDll(name: string, target: string): Buffer {
  const dll = Buffer.alloc(2 * PAGE);
  const words = (offset: number, ...values: number[]): void =>
    values.forEach((value, index) => dll.writeUInt32LE(value, offset + 4 * index));

  dll.write('MZ');
  words(0x3c, PE);
  dll.write('PE', PE);
  words(PE + 4, 0x0001_8664); // one section, x86-64
  words(PE + 20, 0x2022_0000 | OPTIONAL_HEADER_BYTES); // a DLL, executable, aware of large addresses

  words(OPTIONAL_HEADER, 0x20b); // PE32+
  words(OPTIONAL_HEADER + 24, 0x8000_0000, 1, PAGE, PAGE); // base address, alignment in memory and file
  words(OPTIONAL_HEADER + 56, dll.length, PAGE); // sizes of image and headers
  words(OPTIONAL_HEADER + 68, 0x0140_0003); // can be moved, no executable data; console subsystem
  words(OPTIONAL_HEADER + 108, 16, EXPORTS, PAGE); // sixteen directories, the exports first

  dll.write('.edata', SECTION_HEADER);
  words(SECTION_HEADER + 8, PAGE, EXPORTS, PAGE, EXPORTS); // size and place, in memory and file
  words(SECTION_HEADER + 36, 0x4000_0040); // readable data

  const [addresses, names, ordinals, nameText] = [EXPORTS + 40, EXPORTS + 44, EXPORTS + 48, EXPORTS + 52];
  const targetText = nameText + name.length + 1;
  words(EXPORTS + 12, nameText, 1, 1, 1, addresses, names, ordinals); // first ordinal 1, one function, one name
  // An address inside the export directory is read as the name of another library's function.
  words(addresses, targetText);
  words(names, nameText);
  dll.write(`${name}\0${target}`, nameText);
  return dll;
}
