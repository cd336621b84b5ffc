import type { CopulaModel } from '../../copulas/sampler';
import { formatValue } from '../../document/format';
import { attempt, InputError, Unavailable, type Outcome } from '../../errors';
import { varRank, type Risk } from '../../inference/risk-measures';
import { sum } from '../../math/statistics';
import { quantileRanks } from '../../simulation/order-statistics';
import type { RunContext } from '../analysis';
import { histogramOf, tailMean, type Figures, type Histogram } from './risk-figures';
import { LargestRows } from './largest-rows';
import { copulaPathsTask } from './paths.task';

/** Small enough that one day of a chunk stays in the processor's cache. Changing it changes the random streams. */
const CHUNK_PATHS = 2048;
const HISTOGRAM_CHUNKS = 16;
/** Numbers kept for the tails, of which twice as many are held at times: about 320 MB. */
const MOST_KEPT = 20_000_000;
/** Times the positions' size. A simulated loss beyond it is an artefact of the margin. */
const ABSURD_LOSS = 1e6;

export interface Simulation {
  model: CopulaModel;
  values: number[];
  /** Numbers of daily draws, ascending. */
  days: number[];
  confidence: number;
  paths: number;
  seed: number;
  stream: string;
}

export interface Simulated {
  figures: Outcome<Figures>;
  histogram: Histogram;
}

const SWAMPED =
  'There is no ES: one path would decide it. A short position in a currency with so heavy a tail has no mean loss.';

/** With a t margin, e^y has no mean. That shows only when the worst path swamps the others, and ES is then withheld. */
function riskOf(worst: (place: number) => number, values: number[], { paths, confidence }: Simulation): Risk {
  const beyond = paths - varRank(paths, confidence);
  if (beyond === 0) throw new Unavailable('No path lies beyond the VaR at this confidence. Use more paths.');
  const limit = ABSURD_LOSS * sum(values.map(Math.abs));
  if (worst(beyond) > limit)
    throw new Unavailable('The margins are so heavy-tailed that the loss has no useful bound.');
  const es = tailMean(worst, paths, confidence);
  const withoutWorst = tailMean((place) => worst(Math.max(place, 1)), paths, confidence);
  const swamped =
    values.some((value) => value < 0) && (worst(0) > limit || es - withoutWorst > 0.2 * Math.abs(es));
  return { var: worst(beyond), es: swamped ? Infinity : es };
}

function figuresOf([joint, ...own]: LargestRows[], simulation: Simulation): Figures {
  const { paths, confidence, values } = simulation;
  const worst = joint.ranked();
  const risk = riskOf(worst, values, simulation);
  const ranks = quantileRanks(paths, 1 - confidence);
  return {
    ...risk,
    sample: paths,
    ...(ranks.low > 0 && ranks.high <= paths && { low: worst(ranks.high - 1), high: worst(ranks.low - 1) }),
    contributions: values.map((_, at) => tailMean((place) => worst(place, at + 1), paths, confidence)),
    standAlone: own.map((tail, at) => {
      const alone = attempt(() => riskOf(tail.ranked(), [values[at]], simulation));
      return alone.ok ? alone.value : null;
    }),
    notes: risk.es === Infinity ? [SWAMPED] : [],
  };
}

function joined(parts: Float64Array[]): Float64Array {
  const all = new Float64Array(sum(parts.map(({ length }) => length)));
  parts.forEach((part, chunk) => all.set(part, chunk * CHUNK_PATHS));
  return all;
}

/**
 * By number of days. Only the worst paths are kept, and each chunk is told how bad a path must be by then to
 * matter. That changes what is sent back but never what is found, so the order of the chunks has no effect.
 */
export async function simulateLosses(
  simulation: Simulation,
  { compute, workers }: Pick<RunContext, 'compute' | 'workers'>,
  onProgress?: (done: number) => void,
): Promise<Simulated[]> {
  const { confidence, paths, ...shared } = simulation;
  const { days, values } = simulation;
  const wanted = Math.min(paths, quantileRanks(paths, 1 - confidence).high + 1);
  const kept = wanted * (2 * values.length + 1) * days.length;
  if (kept > MOST_KEPT) {
    const most = formatValue(Number((0.9 * paths * (MOST_KEPT / kept)).toPrecision(2)), 'integer');
    throw new InputError(
      `Too many paths lie beyond the VaR to be kept in memory. Use about ${most} paths, or fewer horizons.`,
      'paths',
    );
  }
  const tails = days.map(() => [
    new LargestRows(wanted, values.length + 1),
    ...values.map(() => new LargestRows(wanted, 1)),
  ]);
  const samples = days.map((): Float64Array[] => []);
  const chunks = Math.ceil(paths / CHUNK_PATHS);
  let [next, done] = [0, 0];
  const work = async (): Promise<void> => {
    while (next < chunks) {
      const chunk = next++;
      const found = await compute(copulaPathsTask, {
        ...shared,
        chunk,
        paths: Math.min(CHUNK_PATHS, paths - chunk * CHUNK_PATHS),
        floors: tails.map((row) => row.map(({ floor }) => floor)),
        keepAll: chunk < HISTOGRAM_CHUNKS,
      });
      found.forEach(({ tails: offered, all }, horizon) => {
        offered.forEach((rows, at) => tails[horizon][at].offer(rows));
        if (all) samples[horizon][chunk] = all;
      });
      onProgress?.(++done / chunks);
    }
  };
  await Promise.all(Array.from({ length: workers + 1 }, work));
  return tails.map((row, horizon) => ({
    figures: attempt(() => figuresOf(row, simulation)),
    histogram: histogramOf(joined(samples[horizon])),
  }));
}
