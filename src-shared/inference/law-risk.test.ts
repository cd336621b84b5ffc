import { describe, expect, it } from 'vitest';
import { distributionOf } from '../distributions/families';
import { lawRisk } from './law-risk';

describe('the expected shortfall of a law', () => {
  it.each([-0.5, 0, 0.5, 0.97])('is the closed form for a GPD with shape %d', (shape) => {
    const risk = lawRisk(distributionOf({ family: 'gpd', params: { scale: 2, shape } }), 0.01);
    expect(risk.es / ((risk.var + 2) / (1 - shape))).toBeCloseTo(1, 7);
  });

  it.each([1.05, 3, 40])('is the closed form for Student t with %d degrees of freedom', (df) => {
    const law = distributionOf({ family: 'student-t', params: { location: 0, scale: 1, df } });
    const risk = lawRisk(law, 0.001);
    const exact = (Math.exp(law.logPdf(risk.var)) * (df + risk.var ** 2)) / (df - 1) / 0.001;
    expect(risk.es / exact).toBeCloseTo(1, 6);
  });

  it.each([
    { family: 'cauchy', params: { location: 50, scale: 1 } },
    { family: 'fisk', params: { location: 0, scale: 1, shape: 1 } },
    { family: 'gpd', params: { scale: 1, shape: 1.3 } },
  ] as Parameters<typeof distributionOf>[0][])('is infinite for $family with no mean', (spec) => {
    expect(lawRisk(distributionOf(spec), 0.01).es).toBe(Infinity);
  });
});
