import type { Compute } from '../../compute';
import { warning, type Warning } from '../../document/warnings/warning';
import type { GarchDiagnostics } from '../../garch/diagnostics';
import { garchFitTask } from '../../garch/fit.task';
import { ordinaryScale, plainLaw, robustLaw, temperedParams, type GarchStart } from '../../garch/laws';
import type { GarchParams, GarchVariant } from '../../garch/model';
import { dailyReturns } from '../../rates/returns';
import { returnsOf } from './daily-law';
import type { MethodOutput, MethodRequest } from './method';
import { rejectionOf } from './rejection';
import { simulatedEstimates } from './simulated';

/** The fit keeps the degrees of freedom above 2, so a law with no variance shows as one close to it. */
const BARELY_FINITE_DF = 2.1;
/** The share of the residuals' variance beyond which one day decides the factor. */
const DOMINANT_SHARE = 0.25;

export interface GarchModel extends GarchDiagnostics {
  start: GarchStart;
  /** What the robust variant simulates in place of the fit, and what it multiplies ordinary days by. */
  tempered: { params: GarchParams; scale: number } | null;
}

function heavyTail({ variant, params, largest }: GarchDiagnostics): Warning[] {
  const { date, share } = largest;
  return [
    ...(params.df < BARELY_FINITE_DF ? [warning('heavy-tail/garch-residuals', {})] : []),
    ...(variant === 'plain' && share > DOMINANT_SHARE
      ? [warning('heavy-tail/garch-day', { date, share })]
      : []),
  ];
}

/** What the two GARCH methods share: fit, test the residuals, and simulate from them. */
export async function estimateGarch(
  { method, variant }: { method: string; variant: GarchVariant },
  request: MethodRequest,
  compute: Compute,
): Promise<MethodOutput<GarchModel>> {
  const { series, side, settings } = request;
  const values = returnsOf(request);
  const { days } = dailyReturns(series, side, settings.keepZeros);
  const fit = await compute(garchFitTask, { returns: { days, values }, variant });
  const start = settings.garchStart;
  const robust = variant === 'robust';
  const law = (robust ? robustLaw : plainLaw)(values, fit.params, start);
  const rejection = rejectionOf(fit.tests, 'Student t', 'standardised residuals');
  const tempered = robust
    ? { params: temperedParams(values, fit.params), scale: ordinaryScale(values) }
    : null;
  return {
    estimates: await simulatedEstimates(request, compute, { method, law, rejection }),
    warnings: heavyTail(fit),
    model: { ...fit, start, tempered },
  };
}
