import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { ExplainedError } from '../errors.ts';
import { msg } from '../language/message.ts';

/** Bad escapes mark a pasted path, and a comment that is left open hides only the end of the file. */
const HARMLESS = ['InvalidEscapeCharacter', 'InvalidUnicode', 'UnexpectedEndOfComment'];

/** JSON with comments and trailing commas. Undefined for a text that holds no value. */
export function parseJsonc(text: string): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const fault = errors.find(({ error }) => !root || !HARMLESS.includes(printParseErrorCode(error)));
  if (!fault) return root;
  const line = text.slice(0, fault.offset).split(/\r\n?|\n/).length;
  throw new ExplainedError(msg('settingsFile.cause.syntax', { line }));
}

/** A Windows path as people paste it, with single backslashes. */
const isPastedPath = (typed: string): boolean =>
  /^[a-z]:\\[^\\]/i.test(typed) || /\\(?!["/bfnrt]|u[\da-fA-F]{4})/.test(typed.replaceAll('\\\\', ''));

export function valueOf({ type, value, offset, length, children = [] }: Node, text: string): unknown {
  const values = children.map((child) => valueOf(child, text));
  if (type === 'array' || type === 'property') return values;
  if (type === 'object') return Object.fromEntries(values as [string, unknown][]);
  const typed = text.slice(offset + 1, offset + length - 1);
  return type === 'string' && isPastedPath(typed) ? typed : value;
}
