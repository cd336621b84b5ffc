import { describe, expect, it } from 'vitest';
import { dataOf } from '#testing/rates';
import { GBP, USD } from '#testing/stress-cases';
import { settingsFor, stressOptions } from '../../factors/options';
import { disorderOf } from '../../factors/rating-scale';
import { withSideChoices } from '../../factors/side-choices';
import { runHere } from '../analysis';
import { stressAnalysis } from './stress.analysis';

async function printed(given: object) {
  const options = stressOptions.parse({ horizons: [1], methods: ['historical'], ...given });
  const result = await runHere(stressAnalysis, options, [dataOf(GBP, USD)]);
  return JSON.stringify(stressAnalysis.present(result, options));
}

describe('a choice', () => {
  const thresholds = (USD: object) =>
    ['depreciation', 'appreciation'].map(
      (side) => settingsFor(stressOptions.parse({ side, choices: { USD } }), 'USD').threshold,
    );

  it('holds for its own side, or for both where it names none', () => {
    const released = { threshold: 0.9 };
    expect(thresholds(released)).toEqual([0.9, 0.9]);
    expect(thresholds(withSideChoices(undefined, 'depreciation', { threshold: 0.95 }))).toEqual([0.95, 0.85]);
    expect(thresholds(withSideChoices(released, 'appreciation', { threshold: undefined }))).toEqual([
      0.9, 0.85,
    ]);
  });

  it('is what the method notes state, and is printed with its reason', async () => {
    const depreciation = { blockSize: 60, threshold: 0.95, thresholdReason: 'Flat from there' };
    const given = { methods: ['gev', 'pot'], choices: { USD: { depreciation } } };
    const text = await printed({ ...given, currencies: ['USD'] });
    expect(text).toContain('A block holds 60 of them. The threshold is their 95% quantile.');
    expect(text).toContain('Reason: Flat from there.');
    expect(await printed(given)).toContain('A block holds 30 (60 for USD) of them.');
  });
});

it('each adoption cites its own backtest', async () => {
  const citing = (source: string) => {
    const records = [{ methods: ['historical'], windows: 1000, breaches: 1, episodes: 1 }];
    return { methods: ['historical'], reason: 'Tested', evidence: { source, confidence: 0.99, records } };
  };
  const text = await printed({
    adoption: citing('the first'),
    choices: { USD: { adoption: citing('the second') } },
  });
  expect(text).toMatch(/In the first, .*For USD: In the second, /);
});

describe('a rating scale', () => {
  it('is not called the methodology’s once AA is edited', async () => {
    const text = await printed({ rating: 'AA', ratingScale: [{ rating: 'AA', confidence: 0.999 }] });
    expect(text).toContain('The confidence of AA is the team’s own');
    expect(await printed({ rating: 'AA' })).not.toContain('the team’s own');
  });

  it.each([
    ['AAA', 'AA', true],
    ['AA+', 'AA', true],
    ['Aa3', 'A1', true],
    ['BBB-', 'Ba1', true],
    ['BB', 'BBB', false],
    ['Severe', 'AA', false],
  ])('with %s milder than %s is out of order: %s', (milder, stricter, isWrong) => {
    const scale = [
      { rating: milder, confidence: 0.99 },
      { rating: stricter, confidence: 0.999 },
    ];
    expect(disorderOf(scale) !== undefined).toBe(isWrong);
  });
});
