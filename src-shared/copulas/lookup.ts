const CELLS = 2048;
const GAUSS_OFFSET = 0.5 / Math.sqrt(3);

/**
 * A smooth function, tabulated within ±`reach` and evaluated exactly beyond, so that no tail is cut off.
 * Each cell's line passes through the two Gauss points, which leaves no bias to add up along a path.
 */
export class Lookup {
  private readonly lines = new Float64Array(2 * CELLS);
  private readonly cellsPerUnit: number;

  constructor(
    private readonly exact: (x: number) => number,
    reach: number,
  ) {
    this.cellsPerUnit = CELLS / (2 * reach);
    const at = (place: number): number => exact(place / this.cellsPerUnit - reach);
    for (let cell = 0; cell < CELLS; cell++) {
      const left = at(cell + 0.5 - GAUSS_OFFSET);
      const slope = (at(cell + 0.5 + GAUSS_OFFSET) - left) / (2 * GAUSS_OFFSET);
      this.lines[2 * cell] = left - slope * (0.5 - GAUSS_OFFSET);
      this.lines[2 * cell + 1] = slope;
    }
  }

  /** Adds the function of each argument to the total at the same index. */
  addTo(totals: Float64Array, args: Float64Array): void {
    const { lines, cellsPerUnit } = this;
    for (let at = 0; at < totals.length; at++) {
      const place = args[at] * cellsPerUnit + CELLS / 2;
      if (place >= 0 && place < CELLS) {
        const cell = place | 0;
        totals[at] += lines[2 * cell] + lines[2 * cell + 1] * (place - cell);
      } else {
        totals[at] += this.exact(args[at]);
      }
    }
  }
}
