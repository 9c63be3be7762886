// The library's own `modify` deletes the comments around a removed item, moves a line's comment to a new one, and
// makes [12] of [1,2] less its last item. So the edits are worked out here, from its tree.
import { applyEdits, createScanner, type Edit, type Node } from 'jsonc-parser';
import { parseJsonc, valueOf } from './jsonc.ts';
import { isJsonObject, isSameJson, type JsonObject } from './read.ts';

const endOf = ({ offset, length }: Node | Edit): number => offset + length;
const replacing = (offset: number, end: number, content = ''): Edit => ({
  offset,
  length: end - offset,
  content,
});

/** `text` with as few changes as make it hold `wanted`. New lines follow the text's layout. */
export function editedTo(text: string, wanted: JsonObject): string {
  const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const step = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const indentAt = (offset: number): string =>
    /^[ \t]*/.exec(
      text
        .slice(0, offset)
        .split(/[\r\n]/)
        .at(-1)!,
    )![0];
  const laidOut = (value: unknown, indent: string): string =>
    JSON.stringify(value, null, step).replaceAll('\n', lineEnd + indent);

  /** The tokens from `from` to `to`, with comments and without white space. */
  function* tokens(from: number, to: number): Generator<{ token: string; at: number }> {
    const scanner = createScanner(text);
    for (scanner.setPosition(from); scanner.getPosition() < to;) {
      scanner.scan();
      const token = text.slice(scanner.getTokenOffset(), scanner.getPosition());
      if (token.trim()) yield { token, at: scanner.getTokenOffset() };
    }
  }

  function commaAfter(item: Node): number | undefined {
    for (const { token, at } of tokens(endOf(item), text.length))
      if (!token.startsWith('/')) return token === ',' ? at : undefined;
    return undefined;
  }

  /** The comments inside a list that becomes a single value stay, before it. */
  function replace(node: Node, value: unknown): Edit {
    const indent = indentAt(node.offset);
    const comments = [...tokens(node.offset, endOf(node))].filter(({ token }) => token.startsWith('/'));
    const lines = [...comments.map(({ token }) => token), laidOut(value, indent)];
    return replacing(node.offset, endOf(node), lines.join(lineEnd + indent));
  }

  /** With its comma, and with its line if it has that to itself. */
  function remove(item: Node): Edit[] {
    const comma = commaAfter(item);
    const end = endOf(item) + (/^,[ \t]*/.exec(text.slice(endOf(item)))?.[0].length ?? 0);
    const before = text.slice(0, item.offset);
    const isAlone = /^[ \t]*[\r\n]/.test(text.slice(end)) && before.endsWith(lineEnd + indentAt(item.offset));
    const start = item.offset - (isAlone ? lineEnd.length + indentAt(item.offset).length : 0);
    return [
      replacing(start, end),
      ...(comma !== undefined && comma >= end ? [replacing(comma, comma + 1)] : []),
    ];
  }

  /** Removes the items that are not `kept`, and appends `added`, each a key with its colon, if any, and a value. */
  function resize(parent: Node, kept: Node[], added: [string, unknown][]): Edit[] {
    const [items, last, close] = [parent.children!, kept.at(-1), endOf(parent) - 1];
    const edits = items.filter((item) => !kept.includes(item)).flatMap(remove);
    const hasTrailingComma = items.length > 0 && commaAfter(items.at(-1)!) !== undefined;
    const comma = last && commaAfter(last);
    if (added.length === 0)
      return comma === undefined || hasTrailingComma ? edits : [...edits, replacing(comma, comma + 1)];

    const outer = indentAt(parent.offset);
    const isInline = items.length > 0 && !/[\r\n]/.test(text.slice(parent.offset, items[0]!.offset));
    const indent = last && !isInline ? indentAt(last.offset) : outer + step;
    const at = Math.max(text.slice(0, close).trimEnd().length, ...edits.map(endOf));
    const closesOwnLine = /[\r\n]/.test(text.slice(at, close));
    // A line comment may end the last line, and would swallow what is added to it.
    const lines = added.map(([key, value]) =>
      isInline && !closesOwnLine
        ? ` ${key}${JSON.stringify(value)}`
        : lineEnd + indent + key + laidOut(value, indent),
    );
    const ending = (hasTrailingComma ? ',' : '') + (isInline || closesOwnLine ? '' : lineEnd + outer);
    if (last && comma === undefined) edits.push(replacing(endOf(last), endOf(last), ','));
    return [...edits, replacing(at, at, lines.join(',') + ending)];
  }

  function editsOf(node: Node, value: unknown): Edit[] {
    const [now, items = []] = [valueOf(node, text), node.children];
    if (isSameJson(now, value)) return [];
    if (Array.isArray(now) && Array.isArray(value)) {
      const first = now.findIndex((item, index) => !isSameJson(item, value[index]));
      const kept = items.filter((_, index) => index < first || index >= first + now.length - value.length);
      const added = value.slice(kept.length).map((item): [string, unknown] => ['', item]);
      return [...kept.flatMap((item, index) => editsOf(item, value[index])), ...resize(node, kept, added)];
    }
    if (!isJsonObject(now) || !isJsonObject(value)) return [replace(node, value)];
    const keyOf = ({ children }: Node): string => children![0]!.value as string;
    // Of two keys with one name the last counts.
    const nodes = new Map(items.map((item) => [keyOf(item), item.children![1]!]));
    const entries = Object.entries(value).filter(([, each]) => each !== undefined);
    const kept = items.filter((item) => entries.some(([key]) => key === keyOf(item)));
    const added = entries.filter(([key]) => !nodes.has(key));
    return [
      ...entries.flatMap(([key, each]) => (nodes.has(key) ? editsOf(nodes.get(key)!, each) : [])),
      ...resize(
        node,
        kept,
        added.map(([key, each]) => [`${JSON.stringify(key)}: `, each]),
      ),
    ];
  }

  const root = parseJsonc(text);
  if (root) return applyEdits(text, editsOf(root, wanted));
  return (text.trim() && text.trimEnd() + lineEnd) + laidOut(wanted, '') + lineEnd;
}
