import { RandomStream, type StreamStates } from '../math/random';
import { BLOCK_PATHS, drawOuter, LANES, type Kernel } from './kernel';
import binary from './kernel.as';
import { GARCH_ROW, type Sampler } from './sampler';

type Address = WebAssembly.Global<'i32'>;

interface KernelExports {
  memory: WebAssembly.Memory;
  STATE: Address;
  SUMS: Address;
  SIFTED: Address;
  TABLE: Address;
  advanceCells(days: number): void;
  advanceResampled(days: number, count: number): void;
  drawVariances(firstRow: number, count: number): void;
  advanceGarch(days: number, count: number, omega: number, maxVariance: number): void;
  sift(low: number, high: number): number;
}

const PAGE_BYTES = 65_536;

let compiled: WebAssembly.Module | undefined;

function instantiate(host: { drawOuter(upper: number): number }): KernelExports {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(binary), (byte) => byte.charCodeAt(0)));
  return new WebAssembly.Instance(compiled, { host }).exports as unknown as KernelExports;
}

/** The kernel that every simulation runs on: WebAssembly SIMD, compiled from kernel.as. */
export function vectorKernel(sampler: Sampler, states: StreamStates): Kernel {
  const { table } = sampler;
  let outerStream: RandomStream;
  const wasm = instantiate({
    drawOuter: (upper) => (sampler.kind === 'cells' ? drawOuter(sampler, upper !== 0, outerStream) : NaN),
  });
  wasm.memory.grow(Math.ceil((wasm.TABLE.value + table.byteLength) / PAGE_BYTES));
  const { buffer } = wasm.memory;
  new Float32Array(buffer, wasm.TABLE.value).set(table);
  const state = new Uint32Array(buffer, wasm.STATE.value, 4 * LANES);
  const sums = new Float32Array(buffer, wasm.SUMS.value, BLOCK_PATHS);
  const sifted = new Float32Array(buffer, wasm.SIFTED.value, BLOCK_PATHS);
  const nothing = sifted.subarray(0, 0);

  return {
    sums,
    start(block) {
      for (let lane = 0; lane < LANES; lane++)
        states(block, lane).forEach((word, index) => (state[index * LANES + lane] = word));
      sums.fill(0);
      if (sampler.kind === 'cells') outerStream = new RandomStream(states(block, LANES));
      if (sampler.kind === 'garch')
        wasm.drawVariances(GARCH_ROW * sampler.rows, table.length - GARCH_ROW * sampler.rows);
    },
    advance(days) {
      if (sampler.kind === 'cells') wasm.advanceCells(days);
      else if (sampler.kind === 'resample') wasm.advanceResampled(days, table.length);
      else wasm.advanceGarch(days, sampler.rows, sampler.omega, sampler.maxVariance);
    },
    sift(low, high) {
      const packed = wasm.sift(low, high);
      const kept = packed & 0xffff;
      return { below: packed >>> 16, within: kept ? sifted.subarray(0, kept) : nothing };
    },
  };
}
