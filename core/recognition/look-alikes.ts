// In many fonts I and l are the same stroke, and O and 0 the same ring. Only the rest of the word can tell.

const RULES: readonly (readonly [RegExp, (found: string) => string])[] = [
  // AI, OpenAI, API, UI
  [
    /(?<=(?:(?<![A-Za-z\d])[A-Z]{1,5}|(?<![A-Za-z\d])[A-Z]?[a-z]{2,}A))(?<!\b[EI])l(?![A-Za-z\d])/g,
    () => 'I',
  ],
  // ID, IP, IPv4
  [/(?<![A-Za-z\d-])l(?=[A-Z]+(?:v\d|s)?(?![A-Za-z\d]))/g, () => 'I'],
  // Clé, Pläne
  [/(?<=(?<![\p{L}\d])[BCFGKPSVZ])I(?=\p{Ll}+(?![\p{L}\d]))(?!s\b)/gu, () => 'l'],
  // 10, 2048
  [/(?<![\p{L}\d_-])\d+O[\dO]*(?![\p{L}\d_-])/gu, (number) => number.replaceAll('O', '0')],
  // In a prompt. Bitmap fonts set the tilde high.
  [/(?<=\w@[\w.-]+:)["^](?=[/$#])/g, () => '~'],
  // Ill
  [/(?<=(?<![A-Za-z\d])I)I+(?=[a-z]{2,}(?![A-Za-z\d]))/g, (strokes) => 'l'.repeat(strokes.length)],
  [/(?<![A-Za-z\d])(?:[0O]x[\da-fA-FO]{2,}|[\da-fCOl]{7,})(?![A-Za-z\d])/g, asHex],
];

function asHex(run: string): string {
  if (/^.x/.test(run)) return /\d/.test(run) ? run.replaceAll('O', '0') : run;
  const isHex = (run.match(/\d/g)?.length ?? 0) >= run.length / 3 && /[a-f]/.test(run);
  return isHex ? run.replaceAll('O', '0').replaceAll('l', '1').replaceAll('C', 'c') : run;
}

/** The length stays. */
export function settleLookAlikes(word: string): string {
  return RULES.reduce((text, [pattern, replace]) => text.replace(pattern, replace), word);
}
