import { textAt, type ByteSource } from '../pixels/raster/bytes.ts';

export const EDITABLE_EXTENSION = 'blitsnip';
/** As in PNG's, a transfer that takes the file for text changes some byte of it. */
export const EDITABLE_SIGNATURE = '\x89BLITSNIP\r\n\x1a';

export const hasEditableName = (name: string): boolean =>
  name.toLowerCase().endsWith(`.${EDITABLE_EXTENSION}`);

export const isEditableFile = (source: ByteSource): boolean =>
  textAt(source, 0, EDITABLE_SIGNATURE.length) === EDITABLE_SIGNATURE;
