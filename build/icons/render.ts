// Renders icon.svg to the PNG and ICO files beside it. Usage: tsx build/icons/render.ts
import { readFile, writeFile } from 'node:fs/promises';
import { losslessCompressPng, Transformer } from '@napi-rs/image';

const PNG_SIZES = [16, 24, 32, 48, 64, 256, 512];
const ICO_SIZES = PNG_SIZES.filter((size) => size <= 256);
const ICO_HEADER_BYTES = 6;
const ICO_ENTRY_BYTES = 16;

/** The renderer enlarges any smaller picture, so the icon is drawn in the corner of a large one and cut out. */
async function render(svg: string, size: number): Promise<Buffer> {
  const sized = svg.replace('width="16" height="16"', `width="${size}" height="${size}"`);
  const sheet = `<svg xmlns="http://www.w3.org/2000/svg" width="1024" height="1024">${sized}</svg>`;
  return losslessCompressPng(await Transformer.fromSvg(sheet).crop(0, 0, size, size).png());
}

/** macOS tints a menu bar icon itself, and wants black marks on nothing. */
function asTemplate(svg: string): string {
  return svg.replace(/<rect id="tile".*?\/>/, '').replace(/fill="#\w+"/g, 'fill="#000"');
}

/** An ICO file is a table of sizes and offsets, followed by one PNG for each size. */
async function ico(svg: string): Promise<Buffer> {
  const pngs = await Promise.all(ICO_SIZES.map((size) => render(svg, size)));
  const table = Buffer.alloc(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * pngs.length);
  table.writeUInt16LE(1, 2); // An icon, not a cursor
  table.writeUInt16LE(pngs.length, 4);
  let offset = table.length;
  for (const [index, png] of pngs.entries()) {
    const entry = table.subarray(ICO_HEADER_BYTES + ICO_ENTRY_BYTES * index);
    entry.fill(ICO_SIZES[index]! % 256, 0, 2); // Width and height, where 0 means 256
    entry.writeUInt16LE(1, 4); // Planes
    entry.writeUInt16LE(32, 6); // Bits per pixel
    entry.writeUInt32LE(png.length, 8);
    entry.writeUInt32LE(offset, 12);
    offset += png.length;
  }
  return Buffer.concat([table, ...pngs]);
}

const beside = (name: string): URL => new URL(name, import.meta.url);
const icon = await readFile(beside('icon.svg'), 'utf8');
for (const size of PNG_SIZES) await writeFile(beside(`icon-${size}.png`), await render(icon, size));
await writeFile(beside('icon.ico'), await ico(icon));
await writeFile(beside('trayTemplate.png'), await render(asTemplate(icon), 16));
await writeFile(beside('trayTemplate@2x.png'), await render(asTemplate(icon), 32));
