/** An entry in a dialog's list of types. Its extensions are in lower case, the usual one first. */
export interface FileType {
  readonly name: string;
  readonly extensions: string[];
}

/** The name once the type has changed. An extension that is not the old type's was typed, and stays. */
export function retyped(name: string, from: FileType, to: FileType): string {
  const dot = name.lastIndexOf('.');
  if (from === to || dot < 0 || !from.extensions.includes(name.slice(dot + 1).toLowerCase())) return name;
  return `${name.slice(0, dot)}.${to.extensions[0]}`;
}
