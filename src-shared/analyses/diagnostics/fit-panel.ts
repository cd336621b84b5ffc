import type { Compute } from '../../compute';
import { toIso } from '../../dates';
import { distributionOf } from '../../distributions/families';
import { attemptAsync } from '../../errors';
import { bestFitTask } from '../../inference/best-fit.task';
import { bootstrapPValues } from '../../inference/bootstrap-p-values.task';
import type { Fit } from '../../inference/fit-result';
import { extent, histogram, linearGrid, quantile } from '../../math/statistics';
import type { Finding } from '../../rates/findings';
import { dailyReturns } from '../../rates/returns';
import { returnsOf } from '../../factors/methods/daily-law';
import type { MethodRequest } from '../../factors/methods/method';
import { runMethod } from '../../factors/methods/registry';
import { rankedOf } from './ranked';
import type { FamilyFactor, FitPanel, WorstDay } from './result';

const WORST_DAYS = 10;

async function familyFactor(fit: Fit, request: MethodRequest, compute: Compute): Promise<FamilyFactor> {
  const { horizons, confidences, settings } = request;
  const { family } = fit;
  const { estimates } = await runMethod('exact', { ...request, settings: { ...settings, family } }, compute);
  // The least of n independent days stays above x with probability (1 - F(x))ⁿ.
  const worstDay = distributionOf(fit).quantile(
    -Math.expm1(Math.log(confidences[0]) / (horizons[0] * settings.daysPerMonth)),
  );
  return { family, estimate: estimates[0], worstDay: Number.isFinite(worstDay) ? worstDay : null };
}

function worstDays(
  { series, side, settings }: MethodRequest,
  fit: Fit | undefined,
  findings: Finding[],
): WorstDay[] {
  const { days, values } = dailyReturns(series, side, settings.keepZeros);
  const law = fit && distributionOf(fit);
  return [...values.keys()]
    .sort((a, b) => values[a] - values[b])
    .slice(0, WORST_DAYS)
    .map((at) => {
      const date = toIso(days[at]);
      return {
        date,
        value: values[at],
        expected: law ? values.length * Math.exp(law.logCdf(values[at])) : null,
        findings: findings.filter((finding) => finding.date === date).map(({ message }) => message),
      };
    });
}

export async function fitPanel(
  request: MethodRequest,
  { bootstrapTests, findings }: { bootstrapTests: boolean; findings: Finding[] },
  compute: Compute,
): Promise<FitPanel> {
  const { resamples, seed } = request.settings;
  const returns = returnsOf(request);
  const best = await compute(bestFitTask, returns);
  const family = request.settings.family ?? best.chosen;
  const factors = await Promise.all(best.fits.map((fit) => familyFactor(fit, request, compute)));
  const bootstrap: FitPanel['bootstrap'] = [];
  for (const fit of bootstrapTests ? best.fits : []) {
    const found = await attemptAsync(() =>
      bootstrapPValues(compute, fit, { size: best.n, replicates: resamples, seed }),
    );
    bootstrap.push({ family: fit.family, ...found });
    request.onProgress?.(bootstrap.length / best.fits.length);
  }

  const bins = Math.min(60, Math.ceil(1.5 * Math.sqrt(best.n)));
  const whole = extent(returns);
  const central: [number, number] = [quantile(returns, 0.005), quantile(returns, 0.995)];
  const body = central[0] < central[1] ? central : whole;
  const outer = linearGrid(...whole, 81).filter((x) => x < body[0] || x > body[1]);
  const grid = [...linearGrid(...body, 121), ...outer].sort((a, b) => a - b);
  const ranked = rankedOf(returns);
  return {
    best,
    family,
    factors,
    worstDays: worstDays(
      request,
      best.fits.find((fit) => fit.family === family),
      findings,
    ),
    bootstrap,
    histograms: { body: histogram(returns, bins, body), whole: histogram(returns, bins) },
    grid,
    ranked,
    curves: best.fits.map((fit) => {
      const law = distributionOf(fit);
      return {
        family: fit.family,
        density: grid.map((x) => Math.exp(law.logPdf(x))),
        cdf: grid.map((x) => Math.exp(law.logCdf(x))),
        probabilities: ranked.values.map((x) => Math.exp(law.logCdf(x))),
        quantiles: ranked.positions.map((p) => law.quantile(p)),
      };
    }),
  };
}
