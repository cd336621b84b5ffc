import { counted, formatValue } from '../document/format';
import { varRank } from '../inference/risk-measures';
import { METHOD_NAMES } from './labels';
import type { TailModels } from './models';
import type { TailSummary, TailWarning } from './result';
import { isBeyondSample, NO_MEAN } from './risk-figures';
import { isConstant, tiesIn } from './usable';

const FEW_BEYOND = 10;
/** Estimates, measured from the mean, that differ by more than this factor. */
const DISAGREEMENT = 1.5;

type Findings = Pick<TailSummary, 'estimates' | 'pareto'>;

function sampleWarnings(ascending: Float64Array, confidence: number): TailWarning[] {
  const n = ascending.length;
  const level = formatValue(confidence, 'confidence');
  const worse = n - varRank(n, confidence);
  const { distinct } = tiesIn(ascending);
  const warnings: TailWarning[] = [];
  if (isBeyondSample(n, confidence)) {
    const message =
      `${counted(n, 'value')} cannot show the ${level} level. The sample's own VaR and ES are just its worst ` +
      'value, which probably understates them, and the fitted figures are extrapolations.';
    warnings.push({ code: 'beyond-sample', message });
  } else if (worse < FEW_BEYOND) {
    const message = `The sample has only ${counted(worse, 'value')} beyond its ${level} VaR, so every estimate is rough.`;
    warnings.push({ code: 'few-beyond', message });
  }
  if (distinct < n / 2) {
    const message =
      `Only ${formatValue(distinct, 'integer')} of the ${counted(n, 'value')} differ. ` +
      'The fits and the dip test assume no ties, so their p-values are too small.';
    warnings.push({ code: 'ties', message });
  }
  return warnings;
}

function modelWarnings(
  ascending: Float64Array,
  models: TailModels,
  findings: Findings,
  confidence: number,
): TailWarning[] {
  const warnings: TailWarning[] = [];
  for (const { method, status, reason } of findings.estimates) {
    const model = models[method];
    if (method === 'empirical' || !model.ok || status === 'unavailable') continue;
    const name = METHOD_NAMES[method];
    if (reason === NO_MEAN) {
      warnings.push({
        code: 'no-mean',
        message: `The ${name} has no mean, so its expected shortfall is infinite.`,
      });
    }
    if (status === 'rejected') {
      const edge = method === 'gpd' ? 'threshold' : 'cut';
      warnings.push({
        code: 'rejected-fit',
        message: `A test rejects the ${name} at 5%. Try another ${edge}.`,
      });
    }
    if (model.value.endPoint < Infinity && isBeyondSample(ascending.length, confidence)) {
      const message =
        `The ${name} allows no loss above ${formatValue(model.value.endPoint)} and is used beyond the sample, ` +
        'where nothing supports that bound.';
      warnings.push({ code: 'bounded-tail', message });
    }
  }
  const { pareto } = findings;
  if (pareto.ok && pareto.value.shape > 0.5 && pareto.value.shape < 1) {
    const message = `The GPD's shape is ${formatValue(pareto.value.shape, { decimals: 2 })}: the tail has no variance, and its expected shortfall is very uncertain.`;
    warnings.push({ code: 'heavy-tail', message });
  }
  return warnings;
}

function disagreement({ estimates }: Findings): TailWarning[] {
  const ranges = (['meanVar', 'meanEs'] as const).flatMap((key) => {
    const figures = estimates.flatMap((estimate) => estimate[key] ?? []);
    const [least, most] = [Math.min(...figures), Math.max(...figures)];
    const range = `${key === 'meanVar' ? 'mean VaR' : 'mean CVaR'} runs from ${formatValue(least)} to ${formatValue(most)}`;
    return least > 0 && most > DISAGREEMENT * least ? [range] : [];
  });
  if (ranges.length === 0) return [];
  const message = `The estimates disagree: ${ranges.join(', and ')}. See which curve follows the worst values.`;
  return [{ code: 'estimates-disagree', message }];
}

export function tailWarnings(
  ascending: Float64Array,
  models: TailModels,
  findings: Findings,
  confidence: number,
): TailWarning[] {
  if (isConstant(ascending)) return [];
  return [
    ...sampleWarnings(ascending, confidence),
    ...modelWarnings(ascending, models, findings, confidence),
    ...disagreement(findings),
  ];
}
