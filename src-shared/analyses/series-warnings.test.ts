import { describe, expect, it } from 'vitest';
import { dataOf, seriesOfChanges } from '#testing/rates';
import { randomStream } from '../math/random';
import { runHere } from './analysis';
import { diagnosticsAnalysis } from './diagnostics/diagnostics.analysis';
import { fitAnalysis } from './fit/fit.analysis';
import { upgraded } from './stored-forms';
import { stored } from './stress/figures';
import { stressAnalysis } from './stress/stress.analysis';
import { tailAnalysis } from './tail/tail.analysis';

const random = randomStream(1, 'series warnings');
const floating = Array.from({ length: 600 }, () => 0.006 * random.normal());
const data = dataOf(
  seriesOfChanges('USD', floating),
  seriesOfChanges('TRY', floating.with(300, -Math.log(1000))),
  seriesOfChanges(
    'DKK',
    floating.map((change) => change / 50),
  ),
);

describe.each([
  ['a fit', fitAnalysis, (currency) => ({ currency })],
  ['a tail analysis', tailAnalysis, (currency) => ({ source: { kind: 'returns', currency } })],
  ['the Workbench', diagnosticsAnalysis, (currency) => ({ currency, panels: ['tails'], horizons: [1] })],
])('%s of a currency', (_, analysis, optionsFor) => {
  async function shownFor(currency: string): Promise<string> {
    const options = analysis.options.parse(optionsFor(currency));
    const sections = analysis.present(await runHere(analysis, options, [data]), options);
    return sections
      .flatMap(({ blocks }) => blocks.filter(({ type, tone }) => type === 'note' && tone === 'warning'))
      .map(({ text }) => text)
      .join(' ');
  }

  it('warns of a redenomination and of a peg, and of neither for a floating rate', async () => {
    expect(await shownFor('TRY')).toContain('EUR/TRY has a break on');
    expect(await shownFor('DKK')).toContain('looks pegged or managed');
    expect(await shownFor('USD')).not.toMatch(/has a break|pegged/);
  });
});

it('a stress run warns of doubtful data in its result, and so does one stored without that warning', async () => {
  const options = { currencies: ['USD', 'TRY'], methods: ['historical'], horizons: [1] };
  const result = await runHere(stressAnalysis, options, [data]);
  const isDoubt = ({ code }) => code === 'suspect-quotes';
  const doubts = result.warnings.filter(isDoubt);
  expect(doubts).toMatchObject([{ currency: 'TRY', message: expect.stringContaining('has a break on') }]);
  const old = { ...result, warnings: result.warnings.filter((each) => !isDoubt(each)) };
  expect(upgraded(stored, 1, { options, result: old }, 'Run 1').result.warnings.filter(isDoubt)).toEqual(
    doubts,
  );
});
