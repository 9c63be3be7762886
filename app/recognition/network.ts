// Runs the built-in model, which build/model/network.py trains and writes.
import type { Grey } from '../../core/recognition/image.ts';
import { Machine } from '../../core/recognition/kernel.ts';
import { COLUMNS_PER_STEP, ONE, type Network, type Scores } from '../../core/recognition/model/network.ts';

type Pair = readonly [down: number, across: number];

interface Shape {
  readonly inputs: number;
  readonly outputs: number;
  readonly kernel: Pair;
  readonly stride: Pair;
  readonly padding: Pair;
  readonly dilation: number;
  readonly isRectified: boolean;
  readonly isResidual: boolean;
}

type Part = 'shapes' | 'line' | 'wide';
type Header = Record<Part, Shape[]> & Pick<Network, 'signs' | 'characters'>;

/** With the addresses of its numbers. */
interface Layer extends Shape {
  readonly weights: number;
  readonly scales: number;
  readonly biases: number;
}

/** Values by column, row and channel, with zeros around them. */
interface Plane {
  readonly width: number;
  readonly height: number;
  readonly channels: number;
  /** The addresses of its first zero, of its first value, and of what follows it. */
  readonly start: number;
  readonly first: number;
  readonly end: number;
  /** In bytes. */
  readonly column: number;
}

/** `convolve` computes this many outputs, at this many places, at a time. */
const TILE = { outputs: 8, places: 4 };
/** How many steps the second part sees of a kana or a Chinese character. */
const WINDOW = 5;
const LOWEST = -32_768;

export class BuiltInNetwork implements Network {
  readonly signs: string;
  readonly characters: string;
  private readonly parts: Record<Part, Layer[]>;
  private readonly machine = new Machine();
  /** Where the room for planes begins. */
  private readonly room: number;
  private shapes: Plane | undefined;

  constructor(file: Buffer) {
    let at = 4 + file.readUInt32LE();
    const header = JSON.parse(file.toString('utf8', 4, at)) as Header;
    ({ signs: this.signs, characters: this.characters } = header);
    this.machine.growTo(file.length);
    new Uint8Array(this.machine.buffer).set(file);
    const placed = (shape: Shape): Layer => {
      const { inputs, outputs, kernel } = shape;
      const weights = at;
      const scales = weights + outputs * inputs * kernel[0] * kernel[1];
      const biases = scales + 4 * outputs;
      at = biases + 4 * outputs;
      const values = new Float32Array(this.machine.buffer, biases, outputs);
      values.set(values.map((bias) => bias * ONE));
      return { ...shape, weights, scales, biases };
    };
    const [shapes, line, wide] = [header.shapes, header.line, header.wide].map((part) => part.map(placed));
    // The characters' windows are run side by side, as one plane.
    wide![1] = { ...wide![1]!, stride: [1, WINDOW] };
    this.parts = { shapes: shapes!, line: line!, wide: wide! };
    this.room = 64 * Math.ceil(at / 64);
  }

  readLine({ width, height, data }: Grey): Scores {
    const padded = COLUMNS_PER_STEP * Math.ceil(width / COLUMNS_PER_STEP);
    const input = this.plane(this.room, padded, height, 1, this.parts.shapes[0]!.padding);
    this.machine.growTo(input.end + data.length);
    new Uint8Array(this.machine.buffer).set(data, input.end);
    this.machine.exports.copyInk(input.end, width, height, input.first, input.column);
    this.shapes = this.run(this.parts.shapes, input);
    return this.scoresOf(this.run(this.parts.line, this.shapes));
  }

  readWide(columns: readonly number[]): Scores {
    const shapes = this.shapes!;
    const { padding } = this.parts.wide[0]!;
    const windows = this.plane(shapes.end, WINDOW * columns.length, shapes.height, shapes.channels, padding);
    const bytes = new Uint8Array(this.machine.buffer);
    columns.forEach((column, i) => {
      for (let x = 0; x < WINDOW; x++) {
        const step = Math.floor(column / COLUMNS_PER_STEP) + x - (WINDOW >> 1);
        const from = shapes.first + Math.max(0, Math.min(shapes.width - 1, step)) * shapes.column;
        bytes.copyWithin(windows.first + (i * WINDOW + x) * windows.column, from, from + shapes.column);
      }
    });
    return this.scoresOf(this.run(this.parts.wide, windows));
  }

  private scoresOf({ first, width, channels }: Plane): Scores {
    return {
      values: new Int16Array(this.machine.buffer, first, width * channels),
      count: width,
      stride: channels,
    };
  }

  private plane(start: number, width: number, height: number, channels: number, [down, across]: Pair): Plane {
    const column = 2 * channels * (height + 2 * down);
    // The places past the last, which fill up a tile, read and write here too.
    const end = start + 64 * Math.ceil((column * (width + 2 * across + WINDOW * TILE.places)) / 64);
    this.machine.growTo(end);
    this.clear(start, end);
    return {
      width,
      height,
      channels,
      start,
      first: start + across * column + 2 * channels * down,
      end,
      column,
    };
  }

  private clear(start: number, end: number): void {
    this.machine.exports.fill(start, 0, end - start);
  }

  private run(layers: readonly Layer[], input: Plane): Plane {
    return layers.reduce(
      (plane, layer, i) => this.apply(layer, plane, layers[i + 1]?.padding ?? [0, 0]),
      input,
    );
  }

  private apply(layer: Layer, input: Plane, nextPadding: Pair): Plane {
    const { inputs, outputs, kernel, stride, padding, dilation } = layer;
    const height = Math.floor((input.height + 2 * padding[0] - kernel[0]) / stride[0]) + 1;
    const width = Math.floor((input.width + 2 * padding[1] - dilation * (kernel[1] - 1) - 1) / stride[1]) + 1;
    const output = this.plane(input.end, width, height, outputs, nextPadding);
    for (let at = 0; at < outputs; at += TILE.outputs) {
      this.machine.exports.convolve(
        input.start,
        stride[1] * input.column,
        2 * inputs * stride[0],
        kernel[1],
        dilation * input.column,
        2 * inputs * kernel[0],
        layer.weights + at * inputs * kernel[0] * kernel[1],
        layer.scales + 4 * at,
        layer.biases + 4 * at,
        layer.isRectified ? 0 : LOWEST,
        (layer.isResidual ? input : output).first + 2 * at,
        output.first + 2 * at,
        output.column,
        2 * outputs,
        width,
        height,
      );
    }
    this.clear(output.first + width * output.column, output.end);
    return output;
  }
}
