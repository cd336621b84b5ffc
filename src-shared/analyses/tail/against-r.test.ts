import { describe, expect, it } from 'vitest';
import { hasEvd, inR } from '#testing/rscript';
import { drawnSample, TAIL_LAWS } from '#testing/samples';
import { shapiroWilk } from '../../inference/shapiro-wilk';
import { sorted } from '../../math/statistics';
import { valueOf } from '../../tails/models';
import { recommendedRisk, thresholdFits } from '../../tails/recommended';
import { runHere } from '../analysis';
import { tailAnalysis } from './tail.analysis';

const [NORMAL, , LOG_NORMAL] = TAIL_LAWS;

function expectClose(actual: (number | null)[], expected: number[], share: number) {
  expect(actual).toHaveLength(expected.length);
  expected.forEach((value, at) =>
    expect(Math.abs(Number(actual[at]) / value - 1), `at ${at}`).toBeLessThan(share),
  );
}

describe.skipIf(!hasEvd)('against R, if Rscript has evd', () => {
  it('Shapiro-Wilk is shapiro.test', () => {
    const sizes = [3, 4, 5, 6, 11, 12, 61, 5000];
    const x = drawnSample(NORMAL, 5000, 1).map((value) => value + 0.02 * value ** 2);
    const tests = sizes.map((size) => shapiroWilk(sorted(x.slice(0, size))));
    expectClose(
      tests.flatMap(({ statistic, p }) => [statistic, p]),
      inR('sapply(sizes, function(n) unlist(shapiro.test(x[1:n])[1:2]))', { x, sizes }),
      1e-6,
    );
  });

  it('the recommended figures are the medians of evd’s fits', () => {
    const x = sorted(drawnSample(LOG_NORMAL, 1000, 2));
    const fits = thresholdFits(x, 0.99);
    const risk = recommendedRisk(x, fits, 0.99);
    const script = `x <- rev(x)
      fits <- sapply(unique(round(exp(seq(log(20), log(200), length = 25)))), function(k) {
        u <- x[k + 1]; p <- evd::fpot(x, u, std.err = FALSE, control = list(reltol = 1e-13))$estimate
        z <- evd::pgpd(x[k:1], u, p[1], p[2]); v <- u + p[1] / p[2] * ((10 / k)^-p[2] - 1)
        c(k / 2 - sum(2 * z + (2 * (k - 1:k) + 1) / k * log(1 - z)), p[2], v, v + (p[1] + p[2] * (v - u)) / (1 - p[2]))
      })
      kept <- fits[1, ] < 0.35 & fits[2, ] < 1
      c(sum(kept), median(fits[3, kept]), median(fits[4, kept]))`;
    expectClose([fits.kept.length, risk.var, risk.es], inR(script, { x }), 1e-4);
  });

  it('the GEV with a trend is evd::fgev, and the dated checks are R’s tests', async () => {
    const noise = drawnSample({ family: 'gev', params: { location: 20, scale: 3, shape: 0.1 } }, 80, 3);
    const x = noise.map((value, year) => Math.round(10 * value + 0.4 * year) / 10);
    const dates = Array.from(x, (_, year) => `${1940 + year}-06-30`);
    const { extremes, checks } = await runHere(tailAnalysis, {
      source: { kind: 'sample', values: [...x], dates },
    });
    const { params, slope, slopeError, test, logLik } = valueOf(extremes.trend!);
    const { values, squares, level, halves } = valueOf(checks!).tests;
    const expected = inR(
      `control <- list(reltol = 1e-14); t <- 0:79
      trend <- evd::fgev(x, nsloc = data.frame(t = t / 80), control = control)
      ratio <- deviance(evd::fgev(x, control = control)) - deviance(trend)
      c(trend$estimate / c(1, 80, 1, 1), trend$std.err[2] / 80, logLik(trend), ratio, pchisq(ratio, 1, lower.tail = FALSE),
        Box.test(x, 16, "Lj")$p.value, Box.test((x - mean(x))^2, 16, "Lj")$p.value, cor(x, t, method = "spearman"),
        suppressWarnings(ks.test(x[1:40], x[41:80], exact = FALSE))$p.value)`,
      { x },
    );
    const trend = [
      params.location,
      slope,
      params.scale,
      params.shape,
      slopeError,
      logLik,
      test.statistic,
      test.p,
    ];
    expectClose(
      [...trend, valueOf(values).p, valueOf(squares).p, valueOf(level).statistic, valueOf(halves).p],
      expected,
      1e-3,
    );
  });
});
