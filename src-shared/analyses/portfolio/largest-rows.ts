import { selectInPlace } from '../../math/select';

/** Of the outcomes whose first column exceeds `floor`, all columns, row after row. */
export function rowsAbove(columns: readonly Float64Array[], floor: number): Float64Array {
  const [keys] = columns;
  const rows: number[] = [];
  for (let at = 0; at < keys.length; at++) {
    if (keys[at] > floor) for (const column of columns) rows.push(column[at]);
  }
  return new Float64Array(rows);
}

/** Keeps the `wanted` rows with the largest first number, in memory that does not grow with what it is offered. */
export class LargestRows {
  /** No row at or below this can still be among them, so it need not be offered. */
  floor = -Infinity;
  private parts: Float64Array[] = [];
  private count = 0;

  constructor(
    private readonly wanted: number,
    private readonly width: number,
  ) {}

  offer(rows: Float64Array): void {
    if (rows.length === 0) return;
    this.parts.push(rows);
    this.count += rows.length / this.width;
    if (this.count >= 2 * this.wanted) this.prune();
  }

  /** A reader of one column of the row at a place, the largest first. */
  ranked(): (place: number, column?: number) => number {
    const { width } = this;
    const rows = this.prune();
    const order = Uint32Array.from({ length: this.count }, (_, row) => row * width).sort(
      (a, b) => rows[b] - rows[a],
    );
    return (place, column = 0) => rows[order[place] + column];
  }

  private prune(): Float64Array {
    const { width, parts } = this;
    const keys = new Float64Array(this.count);
    let filled = 0;
    for (const part of parts) for (let at = 0; at < part.length; at += width) keys[filled++] = part[at];
    const floor = selectInPlace(keys, Math.max(0, keys.length - this.wanted));
    this.count = 0;
    for (let at = 0; at < keys.length; at++) if (keys[at] >= floor) this.count++;
    if (this.count >= this.wanted) this.floor = floor;

    const kept = new Float64Array(this.count * width);
    filled = 0;
    for (const part of parts) {
      for (let at = 0; at < part.length; at += width) {
        if (part[at] >= floor)
          for (let column = 0; column < width; column++) kept[filled++] = part[at + column];
      }
    }
    this.parts = [kept];
    return kept;
  }
}
