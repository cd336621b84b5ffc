import { normalCdf } from '../math/special';

export const CELLS = 2048;
const GAUSS_OFFSET = 0.5 / Math.sqrt(3);

/** A smooth function, tabulated near zero and evaluated exactly beyond, so that no tail is cut off. */
export interface Lookup {
  exact(x: number): number;
  cellsPerUnit: number;
  /** For each cell: the value at its left end, and the rise across it. */
  lines: Float64Array;
}

/** Each cell's line passes through the two Gauss points, which leaves no bias to add up along a path. */
export function lookupOf(exact: (x: number) => number, reach: number): Lookup {
  const cellsPerUnit = CELLS / (2 * reach);
  const lines = new Float64Array(2 * CELLS);
  const at = (place: number): number => exact(place / cellsPerUnit - reach);
  for (let cell = 0; cell < CELLS; cell++) {
    const left = at(cell + 0.5 - GAUSS_OFFSET);
    const slope = (at(cell + 0.5 + GAUSS_OFFSET) - left) / (2 * GAUSS_OFFSET);
    lines[2 * cell] = left - slope * (0.5 - GAUSS_OFFSET);
    lines[2 * cell + 1] = slope;
  }
  return { exact, cellsPerUnit, lines };
}

export const LAYERS = 256;
/** Where the tail starts when 256 layers of equal area cover the density (Marsaglia and Tsang, 2000). */
const TAIL_START = 3.6541528853610088;

export const height = (x: number): number => Math.exp(-0.5 * x * x);

/** The widths of the ziggurat's layers, from the base upwards. The base is widened to hold the tail's area too. */
export const WIDTHS = new Float64Array(LAYERS + 1);
const AREA = TAIL_START * height(TAIL_START) + Math.sqrt(2 * Math.PI) * normalCdf(-TAIL_START);
WIDTHS[0] = AREA / height(TAIL_START);
WIDTHS[1] = TAIL_START;
for (let layer = 2; layer < LAYERS; layer++) {
  WIDTHS[layer] = Math.sqrt(-2 * Math.log(AREA / WIDTHS[layer - 1] + height(WIDTHS[layer - 1])));
}
export const HEIGHTS = WIDTHS.map(height);
