/** Memory that serves one picture after another. New memory for each band of a tall one would pile up as garbage. */
export class Scratch<Values extends Uint8Array | Int32Array> {
  private values: Values;

  constructor(private readonly Kind: new (length: number) => Values) {
    this.values = new Kind(0);
  }

  /** It holds whatever was left in it, and lasts until the next call. */
  take(length: number): Values {
    if (this.values.length < length) this.values = new this.Kind(Math.ceil(1.25 * length));
    return this.values.subarray(0, length) as Values;
  }
}
