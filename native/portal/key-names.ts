// The portal describes a shortcut's keys only in a text for the user, in the desktop's language.

/** Keys that GNOME takes with no modifier, as GTK names them. None is a word that a translation starts with. */
const LONE_KEY = /F\d+|Print|Pause|Break|Insert|Menu|Tools|Launch\w+|Audio[A-Z]\w+|XF86\w+|[A-Z]\w*_\w+/;
const ACCELERATOR = new RegExp(`(?:<\\w+>)+\\w+|\\b(?:${LONE_KEY.source})\\b`, 'g');

/** GNOME puts accelerators into a sentence: `Press <Super>x or F9`. One that has none of ours is shown whole. */
export function gnomeKeysIn(description: string): string[] {
  const keys = description
    .match(ACCELERATOR)
    ?.map((key) => key.replace(/<(\w+)>/g, '$1+').replace(/\+[a-z]$/, (letter) => letter.toUpperCase()));
  return keys ?? (description ? [description] : []);
}

/** Plasma lists them, with its language's comma: `Meta+X, Ctrl+,`. */
export const listedKeysIn = (description: string): string[] =>
  description.split(/, |[、，،]\s*/).filter(Boolean);
