import koffi from 'koffi';

/** The address of a COM object. */
export type ComObject = bigint;
/** Where a call puts the object that it makes. */
export type Made = [ComObject | null];

const POINTER_BYTES = koffi.sizeof('void *');

/** Binds the method in `slot` of an interface's table. `parameters` leaves out the object itself. */
export function method<Args extends unknown[]>(
  slot: number,
  parameters: string[],
  result: 'int' | 'void' = 'int',
): (object: ComObject, ...args: Args) => number {
  const types = parameters.map((type) => (type === 'made' ? koffi.out(koffi.pointer('void *')) : type));
  const prototype = koffi.proto('__stdcall', null, result, ['void *', ...types]);
  return (object, ...args) => {
    const table = koffi.decode(object, 'void *') as bigint;
    return koffi.call(
      koffi.decode(table, slot * POINTER_BYTES, 'void *'),
      prototype,
      object,
      ...args,
    ) as number;
  };
}

/** A GUID as it lies in memory, where its first three fields are little-endian. */
export function guid(text: string): Buffer {
  const fields = text.split('-').map((field) => Buffer.from(field, 'hex'));
  return Buffer.concat(fields.map((field, index) => (index < 3 ? field.reverse() : field)));
}

export function check(call: string, hresult: number): void {
  if (hresult < 0) throw new Error(`${call} failed with 0x${(hresult >>> 0).toString(16)}`);
}

/** The object that `make` makes. It is never released, so this suits only a process that soon ends. */
export function made(call: string, make: (out: Made) => number): ComObject {
  const out: Made = [null];
  check(call, make(out));
  if (!out[0]) throw new Error(`${call} gave nothing`);
  return out[0];
}
