import { MARGIN_MM } from '../../../core/layout/print-layout.ts';
import { crop, type Bitmap } from '../../../core/pixels/bitmap.ts';
import type { Point, Rect, Size } from '../../../core/pixels/geometry.ts';
import { flattenOnWhite } from '../../../core/pixels/on-white.ts';
import { pictureOf } from '../../../core/pixels/raster/picture.ts';
import type { Phrase } from '../../../core/recognition/types.ts';
import { deflateRows } from '../png/write.ts';
import { TextLayer } from './text-layer.ts';

const POINTS_PER_MM = 72 / 25.4;
/** Each row names its filter, as in a PNG. */
const PNG_FILTERS = 15;

/** A part of a picture, and where it goes on a page. */
export interface Placement {
  readonly part: Rect;
  /** Of the part's top left corner, in millimetres. */
  readonly at: Point;
  readonly mmPerPixel: number;
}

/** A PDF that is written page by page. It names no title, author or path. */
export class PdfDocument {
  private readonly text: TextLayer;

  private constructor(private readonly pdf: PDFKit.PDFDocument) {
    this.text = new TextLayer(pdf);
  }

  static async start(): Promise<PdfDocument> {
    const { default: Pdf } = await import('pdfkit');
    const info = { Producer: 'Blitsnip', Creator: 'Blitsnip' };
    // Without a font named, it would load Helvetica's measures from a file that is not shipped.
    return new PdfDocument(new Pdf({ autoFirstPage: false, font: '', pdfVersion: '1.4', info }));
  }

  /** In millimetres. */
  addPage({ width, height }: Size): void {
    const size = [width * POINTS_PER_MM, height * POINTS_PER_MM];
    this.pdf.addPage({ size, margin: MARGIN_MM * POINTS_PER_MM });
  }

  /** Without loss, on white, and with `phrases` unseen over it. */
  async addPicture(
    picture: Bitmap,
    { part, at, mmPerPixel }: Placement,
    phrases: readonly Phrase[],
  ): Promise<void> {
    const { pdf } = this;
    const { x, y, width, height } = part;
    const image = pdf.ref({
      Type: 'XObject',
      Subtype: 'Image',
      Width: width,
      Height: height,
      ColorSpace: 'DeviceRGB',
      BitsPerComponent: 8,
      Filter: 'FlateDecode',
      DecodeParms: { Predictor: PNG_FILTERS, Colors: 3, Columns: width },
    });
    for await (const bytes of deflateRows(pictureOf(flattenOnWhite(crop(picture, part))), 3))
      image.write(bytes);
    image.end(undefined);

    const name = `Picture${image.id}`;
    (pdf.page.xobjects as Record<string, unknown>)[name] = image;
    pdf.save().translate(at.x * POINTS_PER_MM, at.y * POINTS_PER_MM);
    pdf.scale(mmPerPixel * POINTS_PER_MM).translate(-x, -y);
    pdf.addContent(`q ${width} 0 0 ${-height} ${x} ${y + height} cm /${name} Do Q`);
    this.text.write(phrases, part);
    pdf.restore();
  }

  /** The file's bytes since the last call. */
  take(): Uint8Array {
    const parts: Uint8Array[] = [];
    for (let part; (part = this.pdf.read() as Uint8Array | null);) parts.push(part);
    return Buffer.concat(parts);
  }

  /** Gives the rest of the file. */
  end(): Uint8Array {
    this.text.end();
    this.pdf.end();
    return this.take();
  }
}
