import { right, type Rect } from '../../../core/pixels/geometry.ts';
import type { Phrase } from '../../../core/recognition/types.ts';
import { BLANK_GLYPH, blankFontFile } from './blank-font.ts';

const FONT = 'BlitsnipBlank';
/** The height of tall letters, as a share of the font's size. */
const LETTER_HEIGHT = 0.75;
const INVISIBLE = 3;
/** The font has signs outside the standard Latin set. */
const SYMBOLIC = 4;
/** A CMap may have no longer lists. */
const LIST_LENGTH = 100;

/** Text that is stretched from one x coordinate to another. */
interface Run {
  readonly text: string;
  readonly from: number;
  readonly to: number;
}

const hex = (unit: number): string => unit.toString(16).padStart(4, '0');

const decimal = (value: number): string => String(Math.round(value * 1000) / 1000);

/** The words whose middle lies in `part`, with the spaces between them. */
function runsOf({ text, words }: Phrase, part: Rect): Run[] {
  const runs: Run[] = [];
  let read = 0;
  for (const word of words) {
    const at = text.indexOf(word.text, read);
    // Japanese and Chinese have no spaces, and a search must not meet any.
    const isSpaced = at !== read;
    read = Math.max(read, at) + word.text.length;
    const middle = word.box.x + word.box.width / 2;
    if (word.text === '' || middle < part.x || middle >= right(part)) continue;
    const end = runs.at(-1)?.to;
    const left = Math.max(part.x, word.box.x);
    const from = end === undefined ? left : isSpaced ? Math.max(left, end + 1) : end;
    if (end !== undefined && isSpaced) runs.push({ text: ' ', from: end, to: from });
    runs.push({ text: word.text, from, to: Math.max(from + 1, Math.min(right(part), right(word.box))) });
  }
  return runs;
}

/** Text that lies unseen over a picture of it, to be searched, selected and copied. One serves a whole document. */
export class TextLayer {
  /** Each sign gets the next number on its first use. */
  private readonly codes = new Map<string, number>();
  private font: PDFKit.PDFKitReference | undefined;

  constructor(private readonly pdf: PDFKit.PDFDocument) {}

  /** Writes the phrases, or the words of them, that lie in `part`. The page's units must be the picture's pixels. */
  write(phrases: readonly Phrase[], part: Rect): void {
    for (const phrase of phrases) {
      const runs = runsOf(phrase, part);
      if (runs.length === 0) continue;
      (this.pdf.page.fonts as Record<string, unknown>)[FONT] = this.font ??= this.pdf.ref({});
      const size = Math.max(1, phrase.letterHeight) / LETTER_HEIGHT;
      this.pdf.addContent(`BT ${INVISIBLE} Tr /${FONT} ${decimal(size)} Tf`);
      // The page's y axis points down.
      this.pdf.addContent(`1 0 0 -1 ${runs[0]!.from} ${decimal(phrase.baseline)} Tm`);
      for (const { text, from, to } of runs) {
        const codes = [...text.normalize()].map((sign) => hex(this.codeOf(sign)));
        const natural = (codes.length * size * BLANK_GLYPH.width) / 1000;
        this.pdf.addContent(`${decimal((100 * (to - from)) / natural)} Tz <${codes.join('')}> Tj`);
      }
      this.pdf.addContent('ET');
    }
  }

  /** Embeds the font, once all its signs are known. */
  end(): void {
    if (!this.font) return;
    const { width, ascent, descent } = BLANK_GLYPH;
    const file = blankFontFile();
    const descriptor = this.add({
      Type: 'FontDescriptor',
      FontName: FONT,
      Flags: SYMBOLIC,
      FontBBox: [0, descent, width, ascent],
      ItalicAngle: 0,
      Ascent: ascent,
      Descent: descent,
      CapHeight: 1000 * LETTER_HEIGHT,
      StemV: 0,
      FontFile2: this.add({ Length1: file.length }, file),
    });
    const glyphs = this.add({
      Type: 'Font',
      Subtype: 'CIDFontType2',
      BaseFont: FONT,
      // PDFKit writes a plain string as a name, and a String object as a string.
      CIDSystemInfo: { Registry: new String('Adobe'), Ordering: new String('Identity'), Supplement: 0 },
      FontDescriptor: descriptor,
      DW: width,
      CIDToGIDMap: this.add({}, Buffer.alloc(2 * (this.codes.size + 1), Uint8Array.of(0, 1))),
    });
    Object.assign(this.font.data, {
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: FONT,
      Encoding: 'Identity-H',
      DescendantFonts: [glyphs],
      ToUnicode: this.add({}, Buffer.from(this.unicodeMap())),
    });
    this.font.end(undefined);
  }

  private codeOf(sign: string): number {
    if (!this.codes.has(sign)) this.codes.set(sign, this.codes.size + 1);
    return this.codes.get(sign)!;
  }

  private add(dictionary: object, stream?: Uint8Array): PDFKit.PDFKitReference {
    const object = this.pdf.ref(dictionary);
    object.end(stream);
    return object;
  }

  private unicodeMap(): string {
    const pairs = [...this.codes].map(
      ([sign, code]) => `<${hex(code)}> <${Buffer.from(sign, 'utf16le').swap16().toString('hex')}>`,
    );
    const lines = [
      '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
      '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
      '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
      '1 begincodespacerange <0000> <ffff> endcodespacerange',
    ];
    for (let list; (list = pairs.splice(0, LIST_LENGTH)).length > 0;)
      lines.push(`${list.length} beginbfchar`, ...list, 'endbfchar');
    return [...lines, 'endcmap CMapName currentdict /CMap defineresource pop end end'].join('\n');
  }
}
