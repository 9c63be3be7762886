// The content of a QR or bar code, judged as text is.
import type { ScannedCode, SecretKind } from '../types.ts';
import { detectorOf, wants, type Wanted } from './find.ts';

/** The forms that only codes have. */
const FORMS: readonly (readonly [RegExp, SecretKind])[] = [
  [/^(?:otpauth(?:-migration)?|steam):\/\/|^FIDO:\//i, 'token'],
  [/^WIFI:(?:.*;)?P:[^;]/is, 'password'],
  [/-----BEGIN [A-Z ]*PRIVATE KEY|^\[Interface\].*PrivateKey/s, 'private-key'],
  [/^(?:tel|sms|smsto):|^(?:BEGIN:VCARD|MECARD:).*\bTEL[;:]/is, 'phone'],
  [/^BEGIN:VCARD.*^F?N[;:]|^MECARD:(?:.*;)?N:/ims, 'name'],
  [/^(?:BEGIN:VCARD|MECARD:).*\bADR[;:]/is, 'address'],
];
/** These hold a product's number, which is no card's. */
const PRODUCT = /^(?:EAN|UPC|ISBN|ITF|DataBar)/;

function unescaped(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Undefined for a code that may stay. */
export function secretKindOf({ format, text }: ScannedCode, wanted: Wanted): SecretKind | undefined {
  const detect = detectorOf(wanted);
  const lines = [...new Set([text, unescaped(text)])].flatMap((each) => each.split(/[\r\n]+/));
  const kinds = [
    ...FORMS.filter(([form]) => form.test(text)).map(([, kind]) => kind),
    ...lines.flatMap(detect).map(({ kind }) => kind),
  ];
  return kinds.find((kind) => wants(wanted, kind) && (kind === 'pattern' || !PRODUCT.test(format)));
}
