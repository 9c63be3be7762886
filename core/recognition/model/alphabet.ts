// The signs that the built-in model tells apart, other than kana and Chinese characters.
import { FOREIGN, ICON } from '../placeholders.ts';

/** Stands for a kana or a Chinese character. A second, larger part of the network says which. */
export const WIDE = '〓';

export const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i));
export const SYMBOLS = '€£¥₽§°©®™«»—„№';
export const ACCENTED = 'àáâãäæçèéêëíîïñóôõöœùúûüÿßÀÁÂÃÄÇÈÉÊËÍÎÑÓÔÕÖŒÚÜ¿¡ºª';
export const CYRILLIC = 'бвгджзийклмнптфцчшщъыьэюяБГДЖЗИЙЛПУФЦЧШЩЪЫЬЭЮЯ';
export const WIDE_PUNCTUATION = '、。，：；！？（）「」『』【】《》';

const LATIN_TWINS = 'aeopcyxëABEKMHOPCTXË';
const CYRILLIC_TWINS = 'аеорсухёАВЕКМНОРСТХЁ';

/** Letters that look the same in both scripts are one sign to the model. Their word tells which they are. */
export const asLatin = (sign: string): string => LATIN_TWINS[CYRILLIC_TWINS.indexOf(sign)] ?? sign;
export const asCyrillic = (sign: string): string => CYRILLIC_TWINS[LATIN_TWINS.indexOf(sign)] ?? sign;

/** In the order of the model's outputs, after the one for "no sign here". */
export const SIGNS = ASCII + SYMBOLS + ACCENTED + CYRILLIC + WIDE_PUNCTUATION + WIDE + ICON + FOREIGN;
