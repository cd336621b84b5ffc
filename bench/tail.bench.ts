// The automatic threshold on 20,000 points, and whether its thinned search finds the full search's k.
// Then the errors of the recommended ES on fresh samples, and how often its intervals hold the truth.
// Flags: --seeds=N samples of each law for the search (default 1; 0 skips it), --samples=N for the errors (default 100).
import { parseArgs } from 'node:util';
import { runHere } from '#shared/analyses/analysis';
import { tailAnalysis } from '#shared/analyses/tail/tail.analysis';
import { automaticThreshold, type ThresholdSearch } from '#shared/extremes/automatic-threshold';
import { distributionOf } from '#shared/distributions/families';
import { lawRisk } from '#shared/inference/law-risk';
import { sampleRisk } from '#shared/inference/risk-measures';
import { mean, median, quantile } from '#shared/math/statistics';
import { recommendedRisk, thresholdFits } from '#shared/tails/recommended';
import { recommendedIntervals } from '#shared/tails/recommended-interval';
import { drawnSample, JUDGED_LAWS, TAIL_LAWS } from '#testing/samples';
import { figure, secondsOf } from './support/figures';

const SIZE = 20_000;
const { values: flags } = parseArgs({
  strict: false,
  options: { seeds: { type: 'string', default: '1' }, samples: { type: 'string', default: '100' } },
});

/** In seconds of processor time, which a busy machine does not inflate: the search runs on one thread. */
function timed(sample: Float64Array, search: 'thinned' | 'full'): ThresholdSearch & { seconds: number } {
  const before = process.cpuUsage();
  const found = automaticThreshold(sample, search);
  const { user, system } = process.cpuUsage(before);
  return { ...found, seconds: (user + system) / 1e6 };
}

const trials = TAIL_LAWS.flatMap((law) =>
  Array.from({ length: Number(flags.seeds) }, (_, seed) => {
    const sample = drawnSample(law, SIZE, seed).sort();
    const [thinned, full] = [timed(sample, 'thinned'), timed(sample, 'full')];
    const times = `${thinned.seconds.toFixed(2)} s for ${thinned.tried} fits; full ${full.seconds.toFixed(1)} s`;
    console.log(`${law.family}, seed ${seed}: k = ${thinned.best.k}, full search ${full.best.k}. ${times}`);
    return { seconds: thinned.seconds, fullSeconds: full.seconds, agrees: thinned.best.k === full.best.k };
  }),
);

if (trials.length > 0) {
  const slowest = Math.max(...trials.map(({ seconds }) => seconds));
  const agreeing = trials.filter(({ agrees }) => agrees).length;
  figure('Automatic threshold on 20,000 points, slowest sample', `${slowest.toFixed(2)} s`, {
    text: 'within 2 s',
    met: slowest <= 2,
  });
  figure("Samples on which it finds the full search's k", `${agreeing} of ${trials.length}`, {
    text: 'all',
    met: agreeing === trials.length,
  });
  figure(
    'The full search, slowest sample',
    `${Math.max(...trials.map(({ fullSeconds }) => fullSeconds)).toFixed(1)} s`,
  );
}

const source = { kind: 'sample', values: Array.from(drawnSample(TAIL_LAWS[2], SIZE, 0)) };
const whole = await secondsOf(() => runHere(tailAnalysis, { source }));
figure('The whole tail analysis of 20,000 points, on one thread', `${whole.toFixed(2)} s`);

/** The median errors in ES of the prototype that the rule comes from, by size and confidence. */
const PROTOTYPE: Record<number, Record<number, string>> = {
  1000: { 0.99: '10%', 0.999: '18%' },
  20_000: { 0.99: '2%', 0.999: '4.3%' },
};
/** No sample from here on was seen while the intervals were designed. */
const FRESH_SEED = 1_000_000;

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const spread = (errors: number[]): string => `${percent(median(errors))}, ${percent(quantile(errors, 0.9))}`;
const holds = (truth: number, low: number | null, high: number | null): number =>
  Number(truth >= (low ?? -Infinity) && truth <= (high ?? Infinity));

for (const size of [1000, SIZE]) {
  const samples = JUDGED_LAWS.flatMap(({ spec, shift }) =>
    Array.from({ length: Number(flags.samples) }, (_, at) => ({
      spec,
      shift,
      sample: drawnSample(spec, size, FRESH_SEED + size + at).sort(),
    })),
  );
  for (const confidence of [0.99, 0.999]) {
    const judged = samples.map(({ spec, shift, sample }, seed) => {
      const truth = lawRisk(distributionOf(spec), 1 - confidence);
      const fits = thresholdFits(sample, confidence);
      const ends = recommendedIntervals(sample, fits, { confidence, seed });
      const errorOf = (es: number): number => Math.abs(es - truth.es) / (truth.es + shift);
      return {
        error: errorOf(recommendedRisk(sample, fits, confidence).es),
        empirical: errorOf(sampleRisk(sample, confidence).es),
        varHeld: holds(truth.var, ends.varLow, ends.varHigh),
        esHeld: holds(truth.es, ends.esLow, ends.esHigh),
        open: Number(ends.esHigh === null),
      };
    });
    const all = (key: keyof (typeof judged)[number]): number[] => judged.map((each) => each[key]);
    const which = `${size.toLocaleString('en')} values, ${100 * confidence}%`;
    figure(
      `${which}: median and 90th-percentile error in ES`,
      `${spread(all('error'))} (empirical ${spread(all('empirical'))}; prototype's median ${PROTOTYPE[size][confidence]})`,
    );
    const covered = [mean(all('varHeld')), mean(all('esHeld'))];
    figure(
      `${which}: coverage of the intervals of VaR and ES`,
      `${covered.map(percent).join(', ')} (${percent(mean(all('open')))} of ES with no upper end)`,
      { text: 'at least 90%', met: Math.min(...covered) >= 0.9 },
    );
  }
}
