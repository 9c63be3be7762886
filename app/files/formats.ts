import { EDITABLE_EXTENSION } from '../../core/formats/editable-file.ts';

export type ImageFormat = 'bmp' | 'png' | 'jpeg' | 'webp';

export interface ImageFormatInfo {
  readonly label: string;
  /** Lower case, without the dot; the usual one comes first. */
  readonly extensions: string[];
}

export const IMAGE_FORMATS: Record<ImageFormat, ImageFormatInfo> = {
  bmp: { label: 'BMP', extensions: ['bmp', 'dib'] },
  png: { label: 'PNG', extensions: ['png'] },
  jpeg: { label: 'JPEG', extensions: ['jpg', 'jpeg'] },
  webp: { label: 'WebP', extensions: ['webp'] },
};

/** Of every format that opens. A file's bytes decide; these only filter what a dialog shows. */
export const OPENED_EXTENSIONS = [
  ...Object.values(IMAGE_FORMATS).flatMap(({ extensions }) => extensions),
  ...['jfif', 'gif', 'tif', 'tiff', 'ico', 'cur', 'avif', 'pbm', 'pgm', 'ppm', 'pnm'],
  EDITABLE_EXTENSION,
];

/** The format that an extension names, in any case. */
export function formatOfExtension(extension: string): ImageFormat | null {
  const formats = Object.keys(IMAGE_FORMATS) as ImageFormat[];
  return formats.find((format) => IMAGE_FORMATS[format].extensions.includes(extension.toLowerCase())) ?? null;
}

/** The format that the last extension of `path` names, in any case. */
export function formatOfPath(path: string): ImageFormat | null {
  const dot = path.lastIndexOf('.');
  return dot < 0 ? null : formatOfExtension(path.slice(dot + 1));
}

/** The command line writes these too. The app does not offer them. */
export const NETPBM_FORMATS = ['pgm', 'ppm'] as const;

export type OutputFormat = ImageFormat | (typeof NETPBM_FORMATS)[number];

/** A PDF has pages and text too, and so a writer of its own. */
export type TargetFormat = OutputFormat | 'pdf';

export function isImageFormat(format: TargetFormat): format is ImageFormat {
  return format in IMAGE_FORMATS;
}

export function outputFormatOfExtension(extension: string): TargetFormat | null {
  const name = extension.toLowerCase().replace(/^pnm$/, 'ppm');
  return (
    formatOfExtension(name) ?? [...NETPBM_FORMATS, 'pdf' as const].find((format) => format === name) ?? null
  );
}
