/** The CIE x and y of white, red, green and blue, in the order of PNG's cHRM chunk. */
export type Primaries = readonly number[];

/** Three rows of three. */
export type Matrix = number[][];

export const SRGB_PRIMARIES: Primaries = [0.3127, 0.329, 0.64, 0.33, 0.3, 0.6, 0.15, 0.06];
/** The X, Y and Z of the white that ICC profiles are relative to. */
export const D50 = [0.9642, 1, 0.8249];

/** From XYZ to the responses in which one white is adapted to another. */
const BRADFORD = [
  [0.8951, 0.2664, -0.1614],
  [-0.7502, 1.7135, 0.0367],
  [0.0389, -0.0685, 1.0296],
];
const AXES = [0, 1, 2];

const dot = (a: number[], b: number[]): number => a.reduce((sum, value, i) => sum + value * b[i]!, 0);
const apply = (matrix: Matrix, vector: number[]): number[] => matrix.map((row) => dot(row, vector));
const transposed = (matrix: Matrix): Matrix => AXES.map((column) => matrix.map((row) => row[column]!));
const product = (a: Matrix, b: Matrix): Matrix => a.map((row) => apply(transposed(b), row));
const diagonal = (values: number[]): Matrix =>
  values.map((value, i) => AXES.map((j) => (i === j ? value : 0)));

function inverse(matrix: Matrix): Matrix {
  const at = (row: number, column: number): number => matrix[row % 3]![column % 3]!;
  const cofactors = AXES.map((i) =>
    AXES.map((j) => at(i + 1, j + 1) * at(i + 2, j + 2) - at(i + 1, j + 2) * at(i + 2, j + 1)),
  );
  const determinant = dot(matrix[0]!, cofactors[0]!);
  return transposed(cofactors).map((row) => row.map((value) => value / determinant));
}

/** From linear red, green and blue to XYZ under D50. Null when the white does not lie between the primaries. */
export function toXyz(primaries: Primaries): Matrix | null {
  const [point = [], ...corners] = [0, 2, 4, 6].map((at) => {
    const [x = 0, y = 0] = primaries.slice(at);
    return [x, y, 1 - x - y];
  });
  const white = point.map((value) => value / point[1]!);
  const shares = apply(inverse(transposed(corners)), white);
  const [from, to] = [apply(BRADFORD, white), apply(BRADFORD, D50)];
  const gains = to.map((value, i) => value / from[i]!);
  if (![...shares, ...gains].every((value) => value > 0 && Number.isFinite(value))) return null;
  return [inverse(BRADFORD), diagonal(gains), BRADFORD, transposed(corners), diagonal(shares)].reduce(
    product,
  );
}
