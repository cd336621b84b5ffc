import type { Compute } from '../../compute';
import type { CopulaFit } from '../../copulas/fit';
import { familyLabel } from '../../distributions/families';
import { listed } from '../../document/format';
import { about, prefixed, warning, type Warning } from '../../document/warnings/warning';
import { attemptAsync, Unavailable } from '../../errors';
import type { RateSeries } from '../../rates/series';
import type { RunContext } from '../analysis';
import { dailyLawOf } from '../../factors/methods/daily-law';
import type { Figures } from './risk-figures';
import type { CopulaMethod } from './methods';
import type { Margin } from './result';
import { simulateLosses, type Simulated, type Simulation } from './simulate';

/** Each currency's best fit, found as a stress run finds it, so that one currency alone gives its own factor. */
export async function fitMargins(
  common: readonly RateSeries[],
  keepZeros: boolean,
  compute: Compute,
): Promise<{ margins: Margin[]; warnings: Warning[] }> {
  const fits = await Promise.all(
    common.map((series) =>
      attemptAsync(() => dailyLawOf({ series, side: 'depreciation', settings: { keepZeros } }, compute)),
    ),
  );
  const margins = fits.map((fit, at): Margin => {
    const { currency } = common[at];
    return fit.ok
      ? { currency, law: fit.value.law, reason: fit.value.rejection }
      : { currency, law: null, reason: fit.reason };
  });
  const warnings = fits.flatMap((fit, at): Warning[] => {
    const { currency } = common[at];
    if (!fit.ok) return [warning('held-fixed', { currency, reason: fit.reason }, { currency })];
    return about(currency, fit.value.warnings).map((each) => prefixed(currency, each));
  });
  return { margins, warnings };
}

export interface CopulaRequest extends Omit<Simulation, 'model' | 'stream'> {
  method: CopulaMethod;
  margins: Margin[];
  copula: CopulaFit;
}

/** By number of days. Throws `Unavailable` if no currency has a margin. */
export async function copulaRisk(
  { method, margins, copula, values, ...rest }: CopulaRequest,
  context: Pick<RunContext, 'compute' | 'workers'>,
  onProgress?: (done: number) => void,
): Promise<Simulated[]> {
  const moving = margins.flatMap(({ law }, at) => (law ? [at] : []));
  if (moving.length === 0) throw new Unavailable(String(margins[0].reason));
  const model = {
    margins: margins.flatMap(({ law }) => law ?? []),
    correlation: moving.map((row) => moving.map((column) => copula.correlation[row][column])),
    df: method === 't-copula' ? copula.df : null,
  };
  const stream = `${method} ${moving.map((at) => margins[at].currency).join(' ')}`;
  const simulation = { ...rest, model, stream, values: moving.map((at) => values[at]) };

  const rejected = margins.flatMap(({ currency, law, reason }) =>
    law && reason ? `${currency} (${familyLabel(law.family)})` : [],
  );
  const fixed = margins.flatMap(({ currency, law }) => (law ? [] : currency));
  const widened = (figures: Figures): Figures => ({
    ...figures,
    contributions: margins.map((_, at) => figures.contributions[moving.indexOf(at)] ?? 0),
    standAlone: margins.map(({ law }, at) =>
      law ? figures.standAlone[moving.indexOf(at)] : { var: 0, es: 0 },
    ),
    rejection: rejected.length > 0 ? `A test rejects the best fit of ${listed(rejected)}.` : null,
    notes: [...(figures.notes ?? []), ...(fixed.length > 0 ? [`With ${listed(fixed)} held fixed.`] : [])],
  });
  return (await simulateLosses(simulation, context, onProgress)).map(({ figures, histogram }) => ({
    figures: figures.ok ? { ok: true, value: widened(figures.value) } : figures,
    histogram,
  }));
}
