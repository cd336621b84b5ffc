import { warning, type Warning } from '../document/warnings/warning';
import { varRank } from '../inference/risk-measures';
import { METHOD_NAMES } from './labels';
import type { TailModels } from './models';
import type { TailSummary } from './result';
import { isBeyondSample, NO_MEAN } from './risk-figures';
import { isConstant, tiesIn } from './usable';
import { shapeInterval } from './recommended-interval';

const FEW_BEYOND = 10;
/** Estimates, measured from the mean, that differ by more than this factor. */
const DISAGREEMENT = 1.5;

type Findings = Pick<TailSummary, 'estimates' | 'pareto' | 'tailFits'>;

function sampleWarnings(ascending: Float64Array, confidence: number): Warning[] {
  const n = ascending.length;
  const worse = n - varRank(n, confidence);
  const { distinct } = tiesIn(ascending);
  const warnings: Warning[] = [];
  if (isBeyondSample(n, confidence)) warnings.push(warning('beyond-sample', { n, confidence }));
  else if (worse < FEW_BEYOND) warnings.push(warning('few-beyond', { beyond: worse, confidence }));
  if (distinct < n / 2) warnings.push(warning('ties', { n, distinct }));
  return warnings;
}

function modelWarnings(
  ascending: Float64Array,
  models: TailModels,
  findings: Findings,
  confidence: number,
): Warning[] {
  const warnings: Warning[] = [];
  const fits = findings.tailFits.ok ? findings.tailFits.value : null;
  for (const { method, status, reason, model: description } of findings.estimates) {
    const model = models[method];
    if (!model.ok || !model.value.tail || status === 'unavailable') continue;
    const name = METHOD_NAMES[method];
    const { endPoint } = model.value;
    if (reason === NO_MEAN) warnings.push(warning('no-mean', { model: name }));
    const { contradicted, farMean = null } =
      fits?.ranked.find(({ family }) => family === description?.family) ?? {};
    if (contradicted && fits?.farEnd)
      warnings.push(warning('rejected-fit/far-end', { ...fits.farEnd, farMean }));
    else if (status === 'rejected')
      warnings.push(warning('rejected-fit', { model: name, edge: method === 'gpd' ? 'threshold' : 'cut' }));
    if (endPoint !== null && endPoint < Infinity && isBeyondSample(ascending.length, confidence))
      warnings.push(warning('bounded-tail', { model: name, endPoint }));
  }
  const { pareto } = findings;
  if (pareto.ok && pareto.value.shape > 0.5 && pareto.value.shape < 1) {
    const { shape, k } = pareto.value;
    const [low, high] = shapeInterval(pareto.value);
    warnings.push(warning('heavy-tail/sample', { shape, k, low, high }));
  }
  return warnings;
}

function disagreement({ estimates }: Findings): Warning[] {
  const ranges = (['meanVar', 'meanEs'] as const).flatMap((key) => {
    const figures = estimates.flatMap((estimate) => estimate[key] ?? []);
    const [least, most] = [Math.min(...figures), Math.max(...figures)];
    const figure = key === 'meanVar' ? 'mean VaR' : 'mean CVaR';
    return least > 0 && most > DISAGREEMENT * least ? [{ figure, least, most }] : [];
  });
  return ranges.length > 0 ? [warning('estimates-disagree', { ranges })] : [];
}

export function tailWarnings(
  ascending: Float64Array,
  models: TailModels,
  findings: Findings,
  confidence: number,
): Warning[] {
  if (isConstant(ascending)) return [];
  return [
    ...sampleWarnings(ascending, confidence),
    ...modelWarnings(ascending, models, findings, confidence),
    ...disagreement(findings),
  ];
}
