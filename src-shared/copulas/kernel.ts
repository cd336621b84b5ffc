import type { Block } from '../math/philox';
import { instantiate, reserve, type Address } from '../simulation/web-assembly';
import binary from './kernel.as';
import type { CopulaSampler } from './sampler';
import { HEIGHTS, WIDTHS, type Lookup } from './tables';

/** Arguments are addresses, but for the counts. */
interface KernelExports {
  memory: WebAssembly.Memory;
  STATE: Address;
  WIDTHS: Address;
  HEIGHTS: Address;
  FREE: Address;
  prepare(): void;
  fillNormals(from: number, end: number): void;
  mix(to: number, normals: number, weights: number, columns: number, stretches: number, bytes: number): void;
  addLookup(totals: number, args: number, lines: number, cellsPerUnit: number, bytes: number): void;
}

/** The kernel mixes so many paths at a time. */
const STRIDE = 8;

let instance: KernelExports | undefined;
let lookedUp: Lookup;

function start(): KernelExports {
  const beyondTable = (x: number): number => lookedUp.exact(x);
  const wasm = instantiate<KernelExports>(binary, { exp: Math.exp, log: Math.log, beyondTable });
  const buffer = reserve(wasm.memory, wasm.FREE.value);
  new Float64Array(buffer, wasm.WIDTHS.value).set(WIDTHS);
  new Float64Array(buffer, wasm.HEIGHTS.value).set(HEIGHTS);
  wasm.prepare();
  return wasm;
}

/** Zeroed arrays of these lengths, one after the other in the kernel's memory. */
function laidOut({ memory, FREE }: KernelExports, lengths: readonly number[]): Float64Array[] {
  const padded = lengths.map((length) => STRIDE * Math.ceil(length / STRIDE));
  const count = padded.reduce((total, length) => total + length);
  const all = new Float64Array(reserve(memory, FREE.value + 8 * count), FREE.value, count).fill(0);
  let next = 0;
  return padded.map((length) => all.subarray(next, (next += length)));
}

/**
 * Each path's summed returns after each of the ascending numbers of `days`, by margin. `state` starts the
 * random stream. All paths take a day before any takes the next, so a horizon does not depend on later ones.
 */
export function walk(
  { factor, margins, stretch }: CopulaSampler,
  state: Block,
  paths: number,
  days: readonly number[],
): Float64Array[][] {
  const wasm = (instance ??= start());
  const lookups = stretch ? [...margins, stretch] : margins;
  const tables = [...lookups.map(({ lines }) => lines), ...factor];
  const columns = Array<number>(2 + 2 * margins.length).fill(paths);
  const arrays = laidOut(wasm, [...tables.map(({ length }) => length), ...columns]);
  tables.forEach((table, at) => arrays[at].set(table));
  const [lines, weights, normals, sums] = [lookups, factor, margins, margins].map(({ length }) =>
    arrays.splice(0, length),
  );
  const [scores, stretches] = arrays;
  const { byteOffset: scoresAt, byteLength: bytes } = scores;
  new Uint32Array(wasm.memory.buffer, wasm.STATE.value, 4).set(state);

  const draw = ({ byteOffset }: Float64Array): void => wasm.fillNormals(byteOffset, byteOffset + 8 * paths);
  const addLookup = (totals: Float64Array, at: number): void => {
    lookedUp = lookups[at];
    wasm.addLookup(totals.byteOffset, scoresAt, lines[at].byteOffset, lookedUp.cellsPerUnit, bytes);
  };
  stretches.fill(1);
  let day = 0;
  return days.map((stop) => {
    for (; day < stop; day++) {
      if (stretch) {
        draw(scores);
        addLookup(stretches.fill(0), margins.length);
      }
      for (let row = 0; row < margins.length; row++) {
        draw(normals[row]);
        wasm.mix(
          scoresAt,
          normals[0].byteOffset,
          weights[row].byteOffset,
          row + 1,
          stretches.byteOffset,
          bytes,
        );
        addLookup(sums[row], row);
      }
    }
    return sums.map((column) => column.slice(0, paths));
  });
}
