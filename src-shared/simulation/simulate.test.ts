import { describe, expect, it } from 'vitest';
import { CONTINUOUS_LAWS, GARCH_LAW, RESAMPLE_LAW } from '#testing/daily-laws';
import { computeHere, type Compute } from '../compute';
import { Unavailable } from '../errors';
import { randomStream, streamStates } from '../math/random';
import { exactTask } from './exact.task';
import { BLOCK_PATHS } from './kernel';
import type { DailyLaw } from './law';
import { quantileRanks } from './order-statistics';
import { factorMargin, PATH_LADDER } from './precision';
import { samplerOf } from './sampler';
import {
  simulateConvergence,
  simulateQuantiles,
  type SimulatedQuantile,
  type SimulationRequest,
} from './simulate';
import { vectorKernel } from './vector-kernel';

const REQUEST: SimulationRequest = {
  law: CONTINUOUS_LAWS['student-t'],
  days: [30],
  probabilities: [0.00015],
  size: { paths: 200_000 },
  seed: 11,
  stream: 'test',
};

function simulate(
  changes: Partial<SimulationRequest>,
  compute = computeHere,
): Promise<SimulatedQuantile[][]> {
  return simulateQuantiles(compute, { ...REQUEST, ...changes });
}

function expectNear({ quantile, low, high }: SimulatedQuantile, truth: number): void {
  expect(Math.abs(quantile - truth)).toBeLessThan((4 * (high - low)) / (2 * 1.96));
}

function allSums(law: DailyLaw, days: number, paths: number): Float32Array {
  const kernel = vectorKernel(samplerOf(law), streamStates(REQUEST.seed, REQUEST.stream));
  const sums = new Float32Array(paths + BLOCK_PATHS);
  for (let block = 0; block * BLOCK_PATHS < paths; block++) {
    kernel.start(block);
    kernel.advance(days);
    sums.set(kernel.sums, block * BLOCK_PATHS);
  }
  return sums.subarray(0, paths).sort();
}

describe('simulated quantiles', () => {
  it.each(Object.entries(CONTINUOUS_LAWS))('agree with the convolution: %s', async (stream, law) => {
    const grid = { law, days: [1, 30, 90], probabilities: [0.00015, 0.01, 0.4] };
    const exact = (await computeHere(exactTask, grid)).flat();
    const simulated = await simulate({ ...grid, stream, size: { paths: 1_000_000 } });
    simulated.flat().forEach((estimate, at) => expectNear(estimate, exact[at]));
  });

  it('resample evenly: steps of ±1 add up to a binomial', async () => {
    const law: DailyLaw = { kind: 'resample', returns: Float64Array.of(-1, 1, 1) };
    const [row] = await simulate({ law, probabilities: [0.0005, 0.01, 0.35] });
    // R: 2 * qbinom(c(0.0005, 0.01, 0.35), 30, 2 / 3) - 30
    expect(row.map(({ quantile }) => quantile)).toEqual([-8, -2, 8]);
  });

  it('follow the GARCH recursion written out in double precision', async () => {
    const { mean, omega, shocks, growth, jumps, startVariances, maxVariance } = GARCH_LAW;
    const stream = randomStream(5, 'garch');
    const [[estimate]] = await simulate({
      law: GARCH_LAW,
      probabilities: [0.02],
      size: { paths: 2_000_000 },
    });
    const paths = 100_000;
    let breaches = 0;
    for (let path = 0; path < paths; path++) {
      let variance = Math.min(maxVariance!, startVariances[stream.integer(startVariances.length)]);
      let sum = 0;
      for (let day = 0; day < 30; day++) {
        const row = stream.integer(shocks.length);
        sum += mean + jumps![row] + Math.sqrt(variance) * shocks[row];
        variance = Math.min(maxVariance!, omega + variance * growth[row]);
      }
      if (sum < estimate.quantile) breaches++;
    }
    expect(Math.abs(breaches - 0.02 * paths)).toBeLessThan(4 * Math.sqrt(0.02 * paths));
  });

  it.each([1, 1000, 1024, 300_001])('are the order statistics of all %d paths', async (paths) => {
    const probabilities = [1 - 0.99985, 0.01, 0.49];
    const [row] = await simulate({ law: RESAMPLE_LAW, days: [360], probabilities, size: { paths } });
    const sums = [-Infinity, ...allSums(RESAMPLE_LAW, 360, paths), Infinity];
    probabilities.forEach((p, at) => {
      const { rank, low, high } = quantileRanks(paths, p);
      expect(row[at]).toEqual({
        quantile: sums[rank],
        low: sums[low],
        high: sums[high],
        paths,
        beyond: rank,
      });
    });
  });

  it('do not depend on the other horizons and probabilities, or on the order in which tasks end', async () => {
    const size = { paths: 500_000 };
    let waiting = 40;
    const lastFirst: Compute = async (task, input) => {
      await new Promise((resolve) => setTimeout(resolve, (waiting -= 10)));
      return structuredClone(await task.run(structuredClone(input)));
    };
    const [[alone]] = await simulate({ size });
    const among = await simulate({ size, days: [360, 7, 30], probabilities: [0.1, 0.00015] }, lastFirst);
    expect(among[2][1]).toEqual(alone);
  });

  it('change with the seed and with the stream', async () => {
    const found = await Promise.all(
      [{}, { seed: 12 }, { stream: 'other' }].map((change) => simulate(change)),
    );
    expect(new Set(found.map(([[{ quantile }]]) => quantile)).size).toBe(3);
  });

  it('have intervals that cover about 95% of the time', async () => {
    const grid = { law: CONTINUOUS_LAWS['student-t, df 1.9'], days: [5], probabilities: [0.005] };
    const [[truth]] = await computeHere(exactTask, grid);
    let covered = 0;
    for (let seed = 0; seed < 400; seed++) {
      const [[{ low, high }]] = await simulate({ ...grid, seed, size: { paths: 30_000 } });
      if (low <= truth && truth <= high) covered++;
    }
    // R: qbinom(c(0.001, 0.999), 400, 0.955)
    expect(covered).toBeGreaterThanOrEqual(368);
    expect(covered).toBeLessThanOrEqual(393);
  });

  it('give for each count on the way what that count gives alone', async () => {
    const counts = [1500, 70_000, 200_000];
    const found = await simulateConvergence(computeHere, REQUEST, counts);
    expect(found).toEqual(await Promise.all(counts.map((paths) => simulate({ size: { paths } }))));
  });

  it('stop for each horizon at the first count that meets a precision', async () => {
    const request = {
      ...REQUEST,
      days: [30, 60],
      probabilities: [0.002, 0.0001],
      size: { precision: 0.0005 },
    };
    const progress: number[] = [];
    const found = await simulateQuantiles(computeHere, request, (done) => progress.push(done));
    for (const [at, row] of found.entries()) {
      const { paths } = row[0];
      const counts = [PATH_LADDER[PATH_LADDER.indexOf(paths) - 1], paths];
      const [[fewer], [same]] = await simulateConvergence(
        computeHere,
        { ...request, days: [request.days[at]] },
        counts,
      );
      expect(factorMargin(row[0])).toBeLessThanOrEqual(0.0005);
      expect(factorMargin(fewer[0])).toBeGreaterThan(0.0005);
      expect(row).toEqual(same);
    }
    expect(progress).toEqual(progress.toSorted((a, b) => a - b));
    expect(progress.at(-1)).toBe(1);
  });

  it('queue few tasks for a billion paths, and no more after a failure', async () => {
    let started = 0;
    const failing: Compute = () => Promise.reject(new Error(`task ${++started} failed`));
    await expect(simulate({ size: { paths: 1e9 } }, failing)).rejects.toThrow('task 1 failed');
    expect(started).toBeLessThanOrEqual(32);
  });

  it('give a reason, not a number, for a law that is no number', async () => {
    await expect(simulate({ law: { ...GARCH_LAW, omega: NaN } })).rejects.toThrow(Unavailable);
    await expect(simulate({ days: [1.5] })).rejects.toThrow('whole numbers of days');
  });
});
