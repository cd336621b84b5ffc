// The automatic threshold on 20,000 points, and whether its thinned search finds the full search's k.
// Flags: --seeds=N samples of each law (default 1).
import { parseArgs } from 'node:util';
import { runHere } from '#shared/analyses/analysis';
import { tailAnalysis } from '#shared/analyses/tail/tail.analysis';
import { automaticThreshold, type ThresholdSearch } from '#shared/extremes/automatic-threshold';
import { drawnSample, TAIL_LAWS } from '#testing/samples';
import { figure, secondsOf } from './support/figures';

const SIZE = 20_000;
const { values: flags } = parseArgs({ strict: false, options: { seeds: { type: 'string', default: '1' } } });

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

const source = { kind: 'sample', values: Array.from(drawnSample(TAIL_LAWS[2], SIZE, 0)) };
const whole = await secondsOf(() => runHere(tailAnalysis, { source }));
figure('The whole tail analysis of 20,000 points, on one thread', `${whole.toFixed(2)} s`);
