import { Command } from 'commander';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { portfolioOptions } from '#shared/analyses/portfolio/options';
import { parseTransaction } from '#shared/deals/transaction';
import { changedOptionsTable, optionFacts } from '#shared/document/option-facts';
import type { InputError } from '#shared/errors';
import { stressOptions } from '#shared/factors/options';
import { parseInput } from '#shared/fields';
import { declarationOf, option } from '#shared/option';
import { vocabularyOf } from '#shared/report/vocabulary';
import { addOptionFlags, givenOptions, withFlagAtFault } from './option-flags';

describe('a declared option', () => {
  const schema = z.object({
    share: option(z.number().min(0.1).max(0.5).default(0.25), { label: 'Cap', flag: '--cap <x>', unit: '%' }),
  });
  const given = (...args: string[]) =>
    addOptionFlags(new Command(), schema.shape).parse(args, { from: 'user' });

  it('gives its flag, its help and its default', () => {
    expect(given().helpInformation()).toMatch(/--cap <x> +cap \(default: 0.25\)/);
    expect(givenOptions(given('--cap', '3e-1').opts(), schema.shape)).toEqual({ share: 0.3 });
    expect(givenOptions(given().opts(), schema.shape)).toEqual({});
  });

  it('is refused by its label, and on the command line by its flag too', async () => {
    const error = await Promise.resolve({ share: 2 })
      .then((input) => parseInput(schema, input))
      .catch((fault) => fault);
    expect(error.message).toBe('Cap must be a number from 0.1 to 0.5 (10% to 50%).');
    expect(withFlagAtFault(error as InputError, given('--cap', '2'))).toBe(`--cap: ${error.message}`);
  });

  it('has a label in every analysis', () => {
    const analyses = Object.values(
      import.meta.glob<Record<string, { kind?: string; options: z.ZodObject }>>(
        '../../src-shared/**/*.analysis.ts',
        { eager: true },
      ),
    ).flatMap((module) => Object.values(module).filter(({ kind }) => kind && kind !== 'change'));
    expect(analyses.length).toBeGreaterThan(7);
    for (const { kind, options } of analyses) {
      expect(vocabularyOf(kind!).schema, kind).toBe(options);
      const unnamed = Object.keys(options.shape).filter((key) => !declarationOf(options.shape[key])?.label);
      expect(
        unnamed.filter((key) => key !== 'format'),
        kind,
      ).toEqual([]);
    }
  });
});

describe('options in a report', () => {
  it('are in words, with their units', () => {
    const choices = { RUB: { threshold: 0.9, family: { id: 'student-t', reason: 'Floats' } } };
    const options = stressOptions.parse({ methods: ['bestfit', 'gev'], confidence: 0.99985, choices });
    const facts = optionFacts(options, vocabularyOf('stress'));
    expect(Object.fromEntries(facts.map(({ label, text }) => [label, text]))).toMatchObject({
      Methods: 'Best fit, GEV',
      Confidence: '99.985%',
      Paths: '1,000,000',
      Seed: '20170601',
      'Horizons (months)': '1-12',
      'Choices by currency': 'RUB: Family: Student t (Floats); Threshold: 90%',
    });
  });

  it('differ by the parts that changed', () => {
    const [before, after] = [1e6, 2e6].map((amount) =>
      portfolioOptions.parse({
        positions: [
          { currency: 'GBP', amount: 5 },
          { currency: 'USD', amount, amountIn: 'currency' },
        ],
      }),
    );
    const [{ rows }] = changedOptionsTable(before, after, vocabularyOf('portfolio'));
    expect(rows).toEqual([['Positions', 'USD 1,000,000', 'USD 2,000,000']]);
  });
});

it('tells a file’s author how to write a percentage', () => {
  const pool = { currency: 'USD', outstanding: 1, rating: 'AA', maturityMonths: 1, lossRatio: 2.5 };
  expect(() => parseTransaction(pool)).toThrow('In a file, 2.5% is written 0.025.');
});
