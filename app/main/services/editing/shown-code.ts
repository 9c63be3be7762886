import type { ShownCode } from '../../../../core/ipc/recognition.ts';
import type { ScannedCode } from '../../../../core/recognition/types.ts';

const INVISIBLE = /(?![\t\n])[\p{Cc}\p{Bidi_Control}]/gu;

/** As the browser will read it. A name before the host, as in `https://bank.com@evil.net`, is there to mislead. */
function webLink(text: string): string | undefined {
  if (!/^https?:\/\/\S+$/i.test(text) || !URL.canParse(text)) return undefined;
  const { href, username, password } = new URL(text);
  return username || password ? undefined : href;
}

export function shownCode({ format, text }: ScannedCode): ShownCode {
  const spelled = (sign: string): string => `\\u${sign.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return {
    format,
    text: text.replaceAll('\r\n', '\n').replace(INVISIBLE, spelled),
    link: webLink(text.trim()),
  };
}
