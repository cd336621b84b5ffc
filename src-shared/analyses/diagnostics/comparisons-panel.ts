import type { Compute } from '../../compute';
import { toIso } from '../../dates';
import { attempt, InputError, Unavailable } from '../../errors';
import { sum } from '../../math/statistics';
import { dailyReturns, type DateWindow } from '../../rates/returns';
import { spanOf, type RateData, type Side } from '../../rates/series';
import { studyCurrency } from '../../factors/currency';
import { methodsFor } from '../../factors/method-runs';
import { STRESS_METHODS } from '../../factors/methods/registry';
import { adoptedMethods, type StressOptions } from '../../factors/options';
import { subjectsOf, type Subject } from '../../factors/scope';
import type { DiagnosticsOptions } from './options';
import type { ComparisonsPanel, Variant } from './result';
import { annualVolatility } from './rolling-volatility';

/** The three Monte Carlo variants, and the first of them with no simulation noise. */
const MONTE_CARLO_METHODS = ['bestfit', 'exact', 'empirical', 'body-tail'];

const SIDE_LABELS: Record<Side, string> = { depreciation: 'Depreciation', appreciation: 'Appreciation' };

/** Throws `InputError` for a window or dataset that the user named, and `Unavailable` for the default one. */
function secondSubject(
  data: readonly RateData[],
  { series, panel }: Subject,
  options: DiagnosticsOptions,
): Subject {
  const { compareFrom, compareTo, currency } = options;
  const named = data.length > 1 || compareFrom !== undefined || compareTo !== undefined;
  const window: DateWindow = named
    ? { from: compareFrom, to: compareTo }
    : { from: toIso(series.days[series.days.length >> 1]), to: options.to };
  try {
    return { ...subjectsOf(data.at(-1), { ...options, ...window, currencies: [currency] })[0], panel };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!named) throw new Unavailable(`The later half of the window cannot be used. ${error.message}`);
    // Its faults name the study's own fields, which are not the ones to mend.
    const field = { from: 'compareFrom', to: 'compareTo' }[error.field ?? ''] ?? 'compareWith';
    throw new InputError(
      `The second ${data.length > 1 ? 'dataset' : 'window'} cannot be used. ${error.message}`,
      field,
    );
  }
}

function windowLabels(data: readonly RateData[]): [string, string] {
  if (data.length === 1) return ['First window', 'Second window'];
  const [first, second] = data.map(({ source }) => source.name);
  return first === second ? ['First dataset', 'Second dataset'] : [first, second];
}

function narrowed(variant: Variant, label: string, methods: readonly string[]): Variant {
  return {
    ...variant,
    label,
    factors: variant.factors.filter(({ method }) => methods.includes(method)),
    warnings: variant.warnings.filter(
      (warning) => warning.methods?.some((id) => methods.includes(id)) ?? true,
    ),
  };
}

export async function comparisonsPanel(
  data: readonly RateData[],
  subject: Subject,
  options: DiagnosticsOptions,
  compute: Compute,
  onProgress: (done: number) => void,
): Promise<ComparisonsPanel> {
  const { side, currency } = options;
  const second = attempt(() => secondSubject(data, subject, options));
  const otherSide = side === 'depreciation' ? 'appreciation' : 'depreciation';
  const plain: StressOptions = {
    ...options,
    bootstrapTests: false,
    evtIntervals: false,
    parameterUncertainty: false,
  };
  const [firstLabel, secondLabel] = windowLabels(data);

  const shares = [0, 0, second.ok ? 0 : 1];
  const study = async (
    at: number,
    label: string,
    studied: Subject,
    changes: Partial<StressOptions>,
  ): Promise<Variant> => {
    const { detail, factors, warnings } = await studyCurrency(
      studied,
      { ...plain, ...changes },
      compute,
      (done) => {
        shares[at] = done;
        onProgress(sum(shares) / shares.length);
      },
    );
    const fit = detail.fit?.fits.find(({ family }) => family === detail.family);
    return {
      label,
      ...spanOf(studied.series),
      returns: detail.counts.returns,
      volatility: annualVolatility(dailyReturns(studied.series, side, true).values),
      law: fit ? { family: fit.family, params: fit.params } : null,
      factors,
      warnings,
    };
  };
  const studied = methodsFor(options, currency).map(({ id }) => id);
  const all = [...new Set([...studied, ...MONTE_CARLO_METHODS])];
  const [own, flipped, other] = await Promise.all([
    study(0, firstLabel, subject, { methods: all }),
    study(1, SIDE_LABELS[otherSide], subject, { side: otherSide }),
    second.ok
      ? study(2, secondLabel, second.value, {}).then((value) => ({ ok: true, value }) as const)
      : second,
  ]);
  return {
    methods: STRESS_METHODS.filter(({ id }) => all.includes(id)).map(({ id, label }) => ({ id, label })),
    leading: adoptedMethods(options, currency)[0],
    monteCarlo: narrowed(own, 'Monte Carlo variants', MONTE_CARLO_METHODS),
    sides: [narrowed(own, SIDE_LABELS[side], studied), flipped],
    samples: other.ok ? { ok: true, value: [narrowed(own, firstLabel, studied), other.value] } : other,
  };
}
