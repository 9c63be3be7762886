import type { Rect } from '../../../core/pixels/geometry.ts';

/** The bytes of one field of a request, in this machine's order: little-endian. */
export type Field = readonly number[];

function littleEndian(bits: number, values: readonly number[]): Field {
  const bytes = [];
  for (const value of values) for (let at = 0; at < bits; at += 8) bytes.push((value >> at) & 0xff);
  return bytes;
}

export const u8 = (...values: number[]): Field => littleEndian(8, values);
export const u16 = (...values: number[]): Field => littleEndian(16, values);
export const u32 = (...values: number[]): Field => littleEndian(32, values);
export const padding = (length: number): Field => new Array<number>(length).fill(0);
export const rectangle = ({ x, y, width, height }: Rect): Field => u16(x, y, width, height);
export const counted = (text: string): Field => [...u16(text.length, 0), ...Buffer.from(text, 'latin1')];

export type Values<Name extends string> = Partial<Record<Name, number>>;

/** A mask of the values that are given, then those values. `bits` must be in rising order. */
export function valueList<Name extends string>(bits: Record<Name, number>, values: Values<NoInfer<Name>>) {
  const given = (Object.keys(bits) as Name[]).filter((name) => values[name] !== undefined);
  const mask = given.reduce((sum, name) => sum | (1 << bits[name]), 0);
  return u32(mask, ...given.map((name) => values[name]!));
}

/** Also stands for "the current time" and "any type". */
export const NONE = 0;

export type Extension =
  | 'Composite'
  | 'DAMAGE'
  | 'MIT-SHM'
  | 'RANDR'
  | 'RECORD'
  | 'RENDER'
  | 'SHAPE'
  | 'X-Resource'
  | 'XFIXES'
  | 'XInputExtension'
  | 'XTEST'
  | 'XWAYLAND';

type Opcode = number | readonly [Extension, minor: number];

/** A request that has no reply. */
export interface Request {
  /** As in the protocol's specification. */
  readonly name: string;
  readonly opcode: Opcode;
  readonly fields: readonly Field[];
  /** The second byte, which holds the first argument of some core requests. */
  readonly detail: number;
  /** Follows the fields, and is too long to be one. */
  readonly payload?: Uint8Array;
  /** Passed to the server, then closed. */
  readonly descriptor?: number;
  readonly read?: never;
}

/** A request that has one. */
export interface Query<Reply = unknown> extends Omit<Request, 'read'> {
  readonly read: (reply: Buffer) => Reply;
}

export function request(name: string, opcode: Opcode, fields: Field[] = [], detail = 0): Request {
  return { name, opcode, fields, detail };
}

export function query<T>(name: string, opcode: Opcode, fields: Field[], read: Query<T>['read']): Query<T> {
  return { name, opcode, fields, detail: 0, read };
}

/** A request counts its words in 16 bits. */
export const MAX_REQUEST_BYTES = 4 * 0xffff;

/** Writes it into the start of `target`, and gives its length. */
export function encodeRequest(
  start: [number, number],
  { fields, payload }: Request | Query,
  target: Uint8Array,
): number {
  const body = ([] as number[]).concat(...fields);
  const words = 1 + Math.ceil((body.length + (payload?.length ?? 0)) / 4);
  target.fill(0, 4 * (words - 1), 4 * words);
  target.set([...start, ...u16(words), ...body]);
  if (payload) target.set(payload, 4 + body.length);
  return 4 * words;
}
