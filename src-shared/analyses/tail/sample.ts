import { longDate, toDay } from '../../dates';
import { counted } from '../../document/format';
import type { Warning } from '../../document/warnings/warning';
import { attempt, InputError } from '../../errors';
import { randomStream } from '../../math/random';
import { seriesFor } from '../../rates/crosses';
import { seriesWarnings } from '../../rates/findings';
import { dailyReturns, inWindow, MAX_GAP_DAYS, requireDaily, type DateWindow } from '../../rates/returns';
import { pairName, type RateData } from '../../rates/series';
import type { RunContext } from '../analysis';
import { nameKey } from '../../plans/formula/names';
import { inUnit } from '../../plans/plan';
import { simulatePlan } from '../../plans/simulate';
import { componentLaw } from './mixtures.task';
import type { TailOptions, TailSource } from './options';
import type { SampleFacts } from '../../tails/result';
import { gapsIn, type Gap } from '../../extremes/time-covered';
import { sampleGaps } from './gaps';

export interface Sample extends SampleFacts {
  /** In order of date, or as given. */
  values: Float64Array;
  days: Int32Array | null;
  /** When a regular series was not observed. A list of events has none. */
  gaps?: Gap[];
  /** Of the rates behind it. */
  doubts?: Warning[];
}

type SourceOf<Kind> = Extract<TailSource, { kind: Kind }>;

function givenSample({ name, values, dates, losses }: SourceOf<'sample'>, { from, to }: DateWindow): Sample {
  const facts = { name, axis: name, losses };
  if (!dates && (from || to))
    throw new InputError('The sample has no dates, so it cannot have a window.', from ? 'from' : 'to');
  if (!dates) return { ...facts, origin: null, values: Float64Array.from(values), days: null };
  const days = dates.map(toDay);
  const order = [...days.keys()]
    .filter((at) => dates[at] >= (from ?? '') && dates[at] <= (to ?? dates[at]))
    .sort((a, b) => days[a] - days[b]);
  if (order.length === 0)
    throw new InputError('No value of the sample lies in this window.', from ? 'from' : 'to');
  const dated = Int32Array.from(order, (at) => days[at]);
  return {
    ...facts,
    origin: `From ${longDate(days[order[0]])} to ${longDate(days[order[order.length - 1]])}.`,
    values: Float64Array.from(order, (at) => values[at]),
    days: dated,
    gaps: sampleGaps(dated),
  };
}

function returnsSample(source: SourceOf<'returns'>, window: DateWindow, data: RateData | undefined): Sample {
  if (!data) throw new InputError('There are no rates to work on. Import a file first.');
  const series = inWindow(seriesFor(data, source.base, source.currency), window);
  const { days, values, zeros, gaps } = dailyReturns(series, source.side, source.keepZeros);
  if (values.length === 0) {
    throw new InputError(`${pairName(series)} has no daily return in this window.`, 'from');
  }
  const daily = attempt(() => requireDaily(series));
  if (!daily.ok) throw new InputError(daily.reason, 'source.currency');
  return {
    name: `${pairName(series)} daily returns, ${source.side}`,
    axis: 'Daily log return',
    origin:
      `From ${longDate(days[0])} to ${longDate(days[days.length - 1])}. ` +
      `${counted(zeros, 'zero return')} ${source.keepZeros ? 'kept' : 'dropped'}, ` +
      `and ${counted(gaps, 'return')} over more than 10 days dropped.`,
    losses: 'low',
    values,
    days,
    // Of the quotes, since a day whose zero return was dropped was still a calm day.
    gaps: gapsIn(series.days, MAX_GAP_DAYS).filter(
      ([from, to]) => from >= days[0] && to <= days[days.length - 1],
    ),
    doubts: seriesWarnings(series),
  };
}

async function planSample(
  source: SourceOf<'plan'>,
  seed: number,
  context: RunContext<never>,
): Promise<Sample> {
  const { plan, period, draws } = source;
  const output = plan.outputs.find(({ line }) => nameKey(line) === nameKey(source.output));
  if (!output) throw new InputError(`The plan has no output named "${source.output}".`, 'source.output');
  if (period > plan.periods.length) {
    throw new InputError(`The plan has only ${counted(plan.periods.length, 'period')}.`, 'source.period');
  }
  const simulation = await simulatePlan({ plan: { ...plan, outputs: [output] }, draws, seed }, context, 0.1);
  return {
    name: `${output.line}, ${plan.periods[period - 1]}`,
    axis: inUnit(output.line, plan),
    origin: `Simulated from the plan "${plan.name}".`,
    losses: output.losses,
    values: simulation.outputs[0][period - 1],
    days: null,
  };
}

function mixtureSample({ draws, losses }: SourceOf<'mixture'>, { mixture, seed }: TailOptions): Sample {
  if (!mixture) throw new InputError('Type the components of the mixture.', 'mixture');
  const laws = mixture.map(componentLaw);
  const random = randomStream(seed, 'typed mixture');
  const values = new Float64Array(draws).map(() => {
    let left = random.uniform();
    return laws.at(mixture.findIndex(({ weight }) => (left -= weight) < 0))!.quantile(random.uniform());
  });
  return {
    name: 'Typed mixture',
    axis: 'Value',
    origin: 'Drawn from the typed mixture.',
    losses,
    values,
    days: null,
  };
}

export async function sampleOf(options: TailOptions, context: RunContext<never>): Promise<Sample> {
  const { source } = options;
  switch (source.kind) {
    case 'sample':
      return givenSample(source, options);
    case 'returns':
      return returnsSample(source, options, context.data[0]);
    case 'plan':
      return planSample(source, options.seed, context);
    case 'mixture':
      return mixtureSample(source, options);
  }
}
