import type { Distribution } from '../distributions/distribution';
import { logNormal } from '../distributions/log-normal';
import { normal } from '../distributions/normal';
import { pert } from '../distributions/pert';
import { studentT } from '../distributions/student-t';
import { triangular } from '../distributions/triangular';
import { InputError } from '../errors';
import { normalCdf } from '../math/special';
import { quantileCurve } from '../simulation/quantile-curve';
import type { Risk, RiskLawId, RiskParameter } from './plan';

export const PARAMETER_LABELS: Record<RiskParameter, string> = {
  probability: 'Probability',
  minimum: 'Minimum',
  mode: 'Most likely',
  maximum: 'Maximum',
  mean: 'Mean',
  sd: 'Standard deviation',
  location: 'Location',
  scale: 'Scale',
  df: 'Degrees of freedom',
  value: 'Value',
};

type Values = Record<string, number>;

/** All that a plan needs of a law. */
export interface Severity {
  /** What the plan assumes when nothing is simulated. */
  planned: number;
  quantile(p: number): number;
  upperQuantile(p: number): number;
  /** Absent for a certain value. */
  density?(x: number): number;
}

interface RiskLaw {
  label: string;
  parameters: readonly RiskParameter[];
  /** Throws `InputError`, whose field is the parameter at fault. */
  create(values: Values): Severity;
}

function certain(value: number): Severity {
  return { planned: value, quantile: () => value, upperQuantile: () => value };
}

function severityOf(law: Distribution, planned: number): Severity {
  return {
    planned,
    quantile: law.quantile,
    upperQuantile: law.upperQuantile,
    density: (x) => Math.exp(law.logPdf(x)),
  };
}

/** For laws whose quantiles take a search each. */
function quickened(law: Distribution): Distribution {
  const { lower, upper } = quantileCurve(law);
  return {
    ...law,
    quantile: (p) => (p > 0.5 ? upper.at(1 - p) : lower.at(p)),
    upperQuantile: (p) => (p > 0.5 ? lower.at(1 - p) : upper.at(p)),
  };
}

function threePoint(label: string, create: typeof pert.create): RiskLaw {
  return {
    label,
    parameters: ['minimum', 'mode', 'maximum'],
    create: ({ minimum, mode, maximum }) =>
      minimum === mode && mode === maximum
        ? certain(mode)
        : severityOf(create({ minimum, mode, maximum }), mode),
  };
}

function withSpread(label: string, create: (mean: number, sd: number) => Distribution): RiskLaw {
  return {
    label,
    parameters: ['mean', 'sd'],
    create({ mean, sd }: Values): Severity {
      if (sd < 0) throw new InputError('A standard deviation cannot be negative.', 'sd');
      return sd === 0 ? certain(mean) : severityOf(create(mean, sd), mean);
    },
  };
}

function logNormalWithMoments(mean: number, sd: number): Distribution {
  if (mean <= 0) throw new InputError('A log-normal risk needs a mean above zero.', 'mean');
  const variance = Math.log1p((sd / mean) ** 2);
  return logNormal.create({ meanlog: Math.log(mean) - variance / 2, sdlog: Math.sqrt(variance) });
}

function uniform({ minimum, maximum }: Values): Severity {
  if (maximum < minimum) throw new InputError('The maximum cannot be below the minimum.', 'maximum');
  const range = maximum - minimum;
  if (range === 0) return certain(minimum);
  return {
    planned: minimum + range / 2,
    quantile: (p) => minimum + p * range,
    upperQuantile: (p) => maximum - p * range,
    density: (x) => (x < minimum || x > maximum ? 0 : 1 / range),
  };
}

function student({ location, scale, df }: Values): Severity {
  if (df <= 1 || df > 1e6)
    throw new InputError(
      'The degrees of freedom lie above 1, where the law has a mean, and up to 1,000,000.',
      'df',
    );
  return scale === 0
    ? certain(location)
    : severityOf(quickened(studentT.create({ location, scale, df })), location);
}

export const RISK_LAWS: Record<RiskLawId, RiskLaw> = {
  triangular: threePoint('Triangular', triangular.create),
  pert: threePoint('PERT', (params) => quickened(pert.create(params))),
  normal: withSpread('Normal', (mean, sd) => normal.create({ mean, sd })),
  uniform: { label: 'Uniform', parameters: ['minimum', 'maximum'], create: uniform },
  'log-normal': withSpread('Log-normal', logNormalWithMoments),
  'student-t': { label: 'Student t', parameters: ['location', 'scale', 'df'], create: student },
  fixed: { label: 'Fixed amount', parameters: ['value'], create: ({ value }) => certain(value) },
};

export function parametersOf({ distribution, event }: Risk): RiskParameter[] {
  return [...(event ? (['probability'] as const) : []), ...RISK_LAWS[distribution].parameters];
}

/** One risk in one period. */
export interface RiskDraw {
  planned: number;
  /** 1 for a risk that is no event. */
  probability: number;
  severity: Severity;
  /** The value that goes with a standard normal score. An event happens at the highest scores. */
  at(score: number): number;
}

export function riskDraw({ distribution, event }: Risk, values: Values): RiskDraw {
  const probability = event ? values.probability : 1;
  if (probability < 0 || probability > 1)
    throw new InputError('A probability lies between 0% and 100%.', 'probability');
  const severity = RISK_LAWS[distribution].create(values);
  return {
    planned: probability < 1 ? 0 : severity.planned,
    probability,
    severity,
    at(score: number): number {
      if (probability === 1 && score < 0) return severity.quantile(normalCdf(score));
      const chance = normalCdf(-score);
      return chance < probability ? severity.upperQuantile(chance / probability) : 0;
    },
  };
}
