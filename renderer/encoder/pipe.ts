/** Reads an endless response into one piece of memory. */
export class PipeReader {
  private reader: ReadableStreamBYOBReader | undefined;
  private memory: ArrayBuffer;

  constructor(
    private readonly url: string,
    longestRead: number,
  ) {
    this.memory = new ArrayBuffer(longestRead);
  }

  /** The bytes last until the next read. */
  async read(length: number): Promise<Uint8Array> {
    for (let at = 0; at < length;) {
      this.reader ??= (await fetch(this.url)).body!.getReader({ mode: 'byob' });
      const { value, done } = await this.reader.read(new Uint8Array(this.memory, at, length - at));
      if (done) throw new Error('The frames stopped coming.');
      this.memory = value.buffer;
      at += value.length;
    }
    return new Uint8Array(this.memory, 0, length);
  }
}
