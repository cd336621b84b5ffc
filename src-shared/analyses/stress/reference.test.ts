import { describe, expect, it } from 'vitest';
import { ecbData } from '#testing/rates';
import { hasShared, reference } from '#testing/shared-data';
import { exactQuantiles } from '../../simulation/exact';
import { bodyTailDistribution } from '../../simulation/body-tail';
import { runHere } from '../analysis';
import { fitAnalysis } from '../fit/fit.analysis';
import { stressAnalysis } from './stress.analysis';
import type { BodyTailFit } from '../../factors/methods/body-tail.task';
import type { EvtModel } from '../../factors/methods/evt';
import type { StressFactor, StressResult } from '../../factors/result';

interface EvtReference {
  factor: number;
  directFactor: number | null;
  losses: number;
  blocks?: number;
  exceedances?: number;
}

interface Study {
  currency: string;
  from: string;
  to: string;
  side: string;
  fit: { n: number; chosen: string };
  horizons: {
    horizon: number;
    exact: number;
    empirical: number;
    historical: number;
    gev: EvtReference;
    pot: EvtReference;
  }[];
}

const run = (options: object) => runHere(stressAnalysis, options, [ecbData()]);

const cellOf = (result: StressResult, method: string, horizon: number) =>
  result.factors.find((cell) => cell.method === method && cell.horizon === horizon)!;

const distance = (cell: StressFactor, expected: number) => Math.abs(cell.factor! - expected);

/** A 95% interval is 3.92 standard errors wide. */
const standardErrors = (cell: StressFactor, expected: number) =>
  distance(cell, expected) / ((cell.high! - cell.low!) / 3.92);

describe.skipIf(!hasShared)('on ECB rates', () => {
  it.each([0, 1, 2, 3, 4])('agrees with SciPy and R on reference study %i', async (index) => {
    const { currency, from, to, side, fit, horizons } = reference<Study[]>('stress')[index];
    const scope = {
      currencies: [currency],
      from,
      to,
      side,
      horizons: horizons.map(({ horizon }) => horizon),
    };
    const result = await run({
      ...scope,
      methods: ['bestfit', 'exact', 'empirical', 'gev', 'pot', 'historical'],
    });
    const direct = await run({ ...scope, methods: ['gev', 'pot'], evtConvention: 'direct', paths: 100 });

    const [detail] = result.currencies;
    expect([detail.counts.returns, detail.family]).toEqual([fit.n, fit.chosen]);
    for (const { horizon, ...expected } of horizons) {
      expect(distance(cellOf(result, 'exact', horizon), expected.exact)).toBeLessThan(0.0002);
      expect(distance(cellOf(result, 'historical', horizon), expected.historical)).toBeLessThan(0.0002);
      expect(standardErrors(cellOf(result, 'bestfit', horizon), expected.exact)).toBeLessThan(4);
      expect(standardErrors(cellOf(result, 'empirical', horizon), expected.empirical)).toBeLessThan(4);
      for (const method of ['gev', 'pot'] as const) {
        const { factor, directFactor, losses, blocks, exceedances } = expected[method];
        expect(distance(cellOf(result, method, horizon), factor)).toBeLessThan(0.001);
        const model = (detail.models[method] as EvtModel).find((each) => each.horizon === horizon);
        expect(model).toMatchObject({ losses, fitted: blocks ?? exceedances });
        const cell = cellOf(direct, method, horizon);
        if (directFactor !== null) expect(distance(cell, directFactor)).toBeLessThan(0.001);
        else
          expect(cell).toMatchObject({
            factor: null,
            status: 'unavailable',
            reason: expect.stringMatching(/not positive/),
          });
      }
    }
  });

  it('reproduces the criteria that Barbouche (2017) printed', async () => {
    const { series, fit } = reference<{
      series: { currency: string; side: string; from: string };
      fit: { to: string; returns: number; chosen: string; families: string[]; aic: number[]; bic: number[] };
    }>('published');
    const options = { currency: series.currency, side: series.side, from: series.from, to: fit.to };
    const { n, chosen, fits } = await runHere(fitAnalysis, options, [ecbData()]);
    expect([n, chosen]).toEqual([fit.returns, fit.chosen]);
    fit.families.forEach((family, at) => {
      const { aic, bic } = fits.find((each) => each.family === family)!;
      expect(Math.abs(aic - fit.aic[at])).toBeLessThan(0.02);
      expect(Math.abs(bic - fit.bic[at])).toBeLessThan(0.02);
    });
  });

  it.each(['USD', 'BRL'])(
    'simulates body-tail for %s as the convolution of its own law gives it',
    async (currency) => {
      const horizons = [1, 3];
      const result = await run({
        currencies: [currency],
        to: '2016-07-31',
        horizons,
        methods: ['body-tail'],
      });
      const { law } = result.currencies[0].models['body-tail'] as BodyTailFit;
      const quantiles = exactQuantiles(bodyTailDistribution(law), [30, 90], [0.00015]);
      horizons.forEach((horizon, at) => {
        expect(standardErrors(cellOf(result, 'body-tail', horizon), Math.exp(quantiles[at][0]))).toBeLessThan(
          4,
        );
      });
    },
  );

  it('puts the peg of DKK, the tail of RUB and the worst month of GBP on their cells and in the summary', async () => {
    const options = {
      currencies: ['USD', 'DKK', 'RUB', 'GBP'],
      to: '2016-07-31',
      horizons: [1, 12],
      methods: ['bestfit'],
    };
    const result = await run(options);
    const serious = result.warnings.filter(({ code }) => code !== 'volatility-clustering');
    expect(serious.filter(({ currency }) => currency === 'GBP')).toMatchObject([
      { code: 'history-worse', horizons: [1] },
    ]);
    expect(serious).toContainEqual(expect.objectContaining({ code: 'peg', currency: 'DKK' }));
    expect(serious).toContainEqual(expect.objectContaining({ code: 'heavy-tail', currency: 'RUB' }));

    const [summary] = stressAnalysis.present(result, stressAnalysis.options.parse(options));
    const notes = summary.blocks
      .flatMap((block) =>
        block.type === 'note' && block.tone === 'warning' ? `${block.lead} ${block.text}` : [],
      )
      .join(' ');
    expect(notes).toMatch(/Managed rate: DKK\./);
    expect(notes).toMatch(/RUB: 1\.\d\d degrees of freedom/);
    expect(notes).toMatch(/GBP: 0\.8481 against 0\.89\d\d at 1 month/);
  });

  it('gives each cell a factor or a reason, for dead and pegged currencies too', async () => {
    const options = { horizons: [1, 12], paths: 1000 };
    const result = await run(options);
    expect(result.factors).toHaveLength(41 * 2 * 5);
    for (const { factor, status, reason } of result.factors) {
      expect(factor === null).toBe(status === 'unavailable');
      expect(reason === null).toBe(status === 'ok');
      expect(factor === null || (factor >= 0 && factor <= 1)).toBe(true);
    }
    const pegged = result.warnings.filter(({ code }) => code === 'peg').map(({ currency }) => currency);
    expect(pegged).toEqual(expect.arrayContaining(['BGN', 'DKK', 'EEK', 'LTL']));
    expect(pegged).not.toContain('USD');
    expect(JSON.stringify(stressAnalysis.present(result, stressAnalysis.options.parse(options)))).not.toMatch(
      /NaN|undefined|Infinity/,
    );
  });
});
