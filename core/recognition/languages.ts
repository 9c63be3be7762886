/** What the built-in model reads: Tesseract's name for each language, and its tag. */
export const BUILT_IN_LANGUAGES = {
  eng: 'en',
  deu: 'de',
  fra: 'fr',
  spa: 'es',
  por: 'pt',
  rus: 'ru',
  jpn: 'ja',
  chi_sim: 'zh-Hans',
} as const;

export type BuiltInLanguage = keyof typeof BUILT_IN_LANGUAGES;

export const ALL_BUILT_IN = Object.keys(BUILT_IN_LANGUAGES) as readonly BuiltInLanguage[];

export const isBuiltIn = (name: string): name is BuiltInLanguage => Object.hasOwn(BUILT_IN_LANGUAGES, name);
