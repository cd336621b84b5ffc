import binary from './banded-steps.as';

interface Exports {
  memory: WebAssembly.Memory;
  advance(steps: number, size: number, matrix: number, bands: number, vector: number, spare: number): void;
}

/** Complex numbers, as real and imaginary parts in turn. */
export interface BandedSystem {
  /** By row, with room for every column. */
  matrix: Float64Array;
  vector: Float64Array;
  /** Multiplies the vector by the matrix so many times. */
  advance(steps: number): void;
}

const PAGE_BYTES = 65_536;
const COMPLEX_BYTES = 16;

let instance: Exports | undefined;

function instantiate(): Exports {
  const compiled = new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled).exports as unknown as Exports;
}

/** `bands` gives each row's first column that is not zero, and the one after its last. Valid until the next call. */
export function bandedSystem(bands: Int32Array): BandedSystem {
  const { memory, advance } = (instance ??= instantiate());
  const size = bands.length / 2;
  const [vectorAt, spareAt, bandsAt] = [0, 1, 3].map((vectors) => (size + vectors) * size * COMPLEX_BYTES);
  const lacking = bandsAt + bands.byteLength - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
  new Int32Array(memory.buffer, bandsAt, bands.length).set(bands);
  return {
    matrix: new Float64Array(memory.buffer, 0, 2 * size * size),
    vector: new Float64Array(memory.buffer, vectorAt, 2 * size),
    advance: (steps) => advance(steps, size, 0, bandsAt, vectorAt, spareAt),
  };
}
