import type { StreamStates } from '../math/random';
import { BLOCK_PATHS, LANES, type Kernel, type Sifted } from './kernel';
import binary from './kernel.as';
import { GARCH_ROW, type Sampler } from './sampler';
import { instantiate, reserve, type Address } from './web-assembly';

interface KernelExports {
  memory: WebAssembly.Memory;
  STATE: Address;
  OUTER_STATE: Address;
  SUMS: Address;
  SIFTED: Address;
  SERIES: Address;
  TABLE: Address;
  advanceCells(days: number): void;
  advanceResampled(days: number, count: number): void;
  drawVariances(firstRow: number, count: number): void;
  advanceGarch(days: number, count: number, omega: number, maxVariance: number): void;
  sift(low: number, high: number): number;
}

const NOTHING = new Float32Array(0);

/** One instance serves a process: each new one would make the engine compile its callers again. */
let instance: KernelExports | undefined;
let newest: VectorKernel;

function start(): KernelExports {
  const host = {
    outerQuantile: (upper: number, p: number, address: number) => newest.outerQuantile(upper, p, address),
  };
  return instantiate<KernelExports>(binary, host);
}

class VectorKernel implements Kernel {
  readonly sums: Float32Array;
  private readonly wasm = (instance ??= start());
  private readonly state: Uint32Array;
  private readonly outerState: Uint32Array;
  private readonly sifted: Float32Array;

  constructor(
    private readonly sampler: Sampler,
    private readonly states: StreamStates,
  ) {
    const { memory, STATE, OUTER_STATE, SUMS, SIFTED, SERIES, TABLE } = this.wasm;
    const buffer = reserve(memory, TABLE.value + sampler.table.byteLength);
    new Uint8Array(buffer).fill(0, SERIES.value, TABLE.value);
    new Float32Array(buffer, TABLE.value).set(sampler.table);
    this.state = new Uint32Array(buffer, STATE.value, 4 * LANES);
    this.outerState = new Uint32Array(buffer, OUTER_STATE.value, 4);
    this.sums = new Float32Array(buffer, SUMS.value, BLOCK_PATHS);
    this.sifted = new Float32Array(buffer, SIFTED.value, BLOCK_PATHS);
  }

  start(block: number): void {
    const { sampler, states, state } = this;
    for (let lane = 0; lane < LANES; lane++)
      states(block, lane).forEach((word, index) => (state[index * LANES + lane] = word));
    this.sums.fill(0);
    if (sampler.kind === 'cells') this.outerState.set(states(block, LANES));
    if (sampler.kind === 'garch')
      this.wasm.drawVariances(GARCH_ROW * sampler.rows, sampler.table.length - GARCH_ROW * sampler.rows);
  }

  advance(days: number): void {
    if (newest !== this) throw new Error('A newer kernel has taken over the memory of this one.');
    const { sampler, wasm } = this;
    if (sampler.kind === 'cells') wasm.advanceCells(days);
    else if (sampler.kind === 'resample') wasm.advanceResampled(days, sampler.table.length);
    else wasm.advanceGarch(days, sampler.rows, sampler.omega, sampler.maxVariance);
  }

  sift(low: number, high: number): Sifted {
    const packed = this.wasm.sift(low, high);
    const kept = packed & 0xffff;
    return { below: packed >>> 16, within: kept ? this.sifted.subarray(0, kept) : NOTHING };
  }

  /** Answers an outer draw whose octave the kernel lacks, and hands it that octave if `address` has room for one. */
  outerQuantile(upper: number, p: number, address: number): number {
    if (this.sampler.kind !== 'cells') return NaN;
    const half = upper ? this.sampler.curve.upper : this.sampler.curve.lower;
    const series = address === 0 ? null : half.wholeOctaveAround(p);
    if (series) new Float64Array(this.wasm.memory.buffer, address).set(series);
    return half.at(p);
  }
}

/** The kernel that every simulation runs on: WebAssembly SIMD, compiled from kernel.as. Only the newest can run. */
export function vectorKernel(sampler: Sampler, states: StreamStates): Kernel {
  return (newest = new VectorKernel(sampler, states));
}
