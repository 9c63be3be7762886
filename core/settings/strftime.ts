const FIELDS: Readonly<Record<string, string>> = {
  Y: '{year}',
  m: '{month}',
  d: '{day}',
  e: '{day}',
  F: '{date}',
  H: '{hour}',
  M: '{minute}',
  S: '{second}',
  R: '{hour}-{minute}',
  T: '{time}',
  '%': '%',
};

/** Flameshot writes its file names with strftime's codes. Our own fields pass as they are. */
export function templateOfStrftime(pattern: string): string {
  return pattern.replace(/%(.?)/g, (code, letter: string) => {
    const field = FIELDS[letter];
    if (field !== undefined) return field;
    const known = Object.keys(FIELDS).map((name) => `%${name}`);
    throw new Error(`File names have no field for ${code}. These have one: ${known.join(' ')}.`);
  });
}
