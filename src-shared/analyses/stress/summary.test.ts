import { describe, expect, it } from 'vitest';
import { seriesOfChanges } from '#testing/rates';
import { asNormal, calm, codesOf, CRASHED, GBP, reason, run } from '#testing/stress-cases';
import { richCell, type TableBlock } from '../../document/blocks';
import { explainFactor } from './present/explain';
import { stressOptions } from '../../factors/options';
import { adoptedTables, summarySection } from './present/summary';

describe('warnings', () => {
  it('are absent for a long, calm, independent series', async () => {
    expect(codesOf(await run({ methods: ['exact'] }))).toEqual([]);
  });

  it('name too few paths, from one path under a hundred beyond the quantile', async () => {
    const options = { methods: ['bestfit'], horizons: [1], confidence: 0.999 };
    expect(codesOf(await run({ ...options, paths: 99_999 }))).toContain('few-paths');
    expect(codesOf(await run({ ...options, paths: 100_000 }))).not.toContain('few-paths');
  });

  it('name a short history, a Cauchy tail and clustered volatility', async () => {
    expect(codesOf(await run({ methods: ['exact'], to: '2001-12-31' }))).toContain('short-history');
    const choices = { USD: { family: { id: 'cauchy', reason } } };
    expect(codesOf(await run({ methods: ['exact'], choices }))).toContain('heavy-tail');
    const clustered = seriesOfChanges(
      'USD',
      calm.map((change, at) => (at % 300 < 60 ? 4 * change : change)),
    );
    const { warnings } = await run({ methods: ['exact', 'historical'] }, clustered);
    expect(warnings.find(({ code }) => code === 'volatility-clustering')?.methods).toEqual(['exact']);
  });

  it('name only the horizons at which history was worse, or a longer horizon is milder', async () => {
    const crashed = await run({ methods: ['exact'], horizons: [1, 36] }, CRASHED);
    expect(crashed.warnings.find(({ code }) => code === 'history-worse')).toMatchObject({
      horizons: [1],
      methods: ['exact'],
    });
    const rising = seriesOfChanges(
      'USD',
      calm.map((change) => change - 0.001),
    );
    const { warnings } = await run({ methods: ['exact'], horizons: [1, 3, 12] }, rising);
    expect(warnings.find(({ code }) => code === 'non-monotone')?.horizons).toEqual([12]);
  });
});

describe('adoption', () => {
  const options = {
    horizons: [1, 36],
    methods: ['exact'],
    adoption: { methods: ['exact', 'historical'], reason },
    choices: { GBP: { adoption: { methods: ['pot'], reason: 'Its own reason' } } },
  };

  it('takes the lowest factor cell by cell, and a currency’s own choice over the study’s', async () => {
    const result = await run(options, GBP, CRASHED);
    expect(result.adopted.map(({ currency, method }) => `${currency} ${method}`)).toEqual([
      'GBP pot',
      'GBP pot',
      'RUB historical',
      'RUB exact',
    ]);
    const text = JSON.stringify(summarySection(result, stressOptions.parse(options)));
    expect(text).toContain(`The most prudent of Exact and Historical. Reason: ${reason}.`);
    expect(text).toContain('For GBP, POT. Reason: Its own reason.');
  });

  it('says so when one of the adopted methods has no factor', async () => {
    const { adopted } = await run({ blockSize: 1000, adoption: { methods: ['gev', 'exact'], reason } });
    expect(adopted[0]).toMatchObject({ method: 'exact', note: expect.stringMatching(/no factor from GEV/) });
  });

  it('is challenged with the figure that the challenger’s own run gives', async () => {
    const { challenge, adopted } = await run({ methods: ['exact'] });
    const [, own] = (await run({ methods: ['credibility'] })).factors;
    expect(challenge).toEqual({
      currency: 'USD',
      horizon: 3,
      adoptedFactor: adopted[1].factor,
      challengerFactor: expect.closeTo(Number(own.factor), 5),
      label: 'Credibility',
    });
  });

  it('prints an override beside the model’s value', async () => {
    const result = await run({ methods: ['exact'] });
    const overrides = [{ currency: 'USD', horizon: 3, factor: 0.7, reason }];
    const [{ rows }]: TableBlock[] = adoptedTables(
      { ...result, overrides },
      stressOptions.parse({ methods: ['exact'] }),
    );
    expect(richCell(rows[0][1]).value).toBe(result.adopted[0].factor);
    expect(rows[0][2]).toMatchObject({
      value: 0.7,
      beside: `model ${result.adopted[1].factor!.toFixed(4)}`,
      notes: [`Override: ${reason}.`],
    });
  });
});

describe('the summary', () => {
  it('names each setting that is not the default, and a rating that is only an example', async () => {
    const textOf = async (options: object) =>
      JSON.stringify(summarySection(await run(options), stressOptions.parse(options)));
    expect(await textOf({ methods: ['exact'] })).not.toMatch(/not the default|example/);
    const text = await textOf({ methods: ['exact'], daysPerMonth: 21, evtConvention: 'direct', rating: 'A' });
    expect(text).toContain('21 daily draws a month and the direct convention');
    expect(text).toContain('The confidence of A is an example');
  });
});

describe('the explanation', () => {
  it('puts a normal series down to its volatility, and names the worst day', async () => {
    const result = await run({ methods: ['exact'], choices: asNormal });
    expect(explainFactor(result, result.currencies[0], 3)).toMatch(
      /USD can lose 1\d\.\d% .* volatility explains nearly all/,
    );
    const crashed = await run({ methods: ['historical'] }, CRASHED);
    expect(explainFactor(crashed, crashed.currencies[0], 1)).toContain(
      '10 September 2002, was a fall of 20.00%',
    );
  });
});
