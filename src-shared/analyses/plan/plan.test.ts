import { describe, expect, it } from 'vitest';
import { computeHere } from '../../compute';
import { normalCdf } from '../../math/special';
import { mean, sorted, standardDeviation } from '../../math/statistics';
import { runHere } from '../analysis';
import { keyFigures } from '../../tails/key-figures';
import { tailAnalysis } from '../tail/tail.analysis';
import { EXAMPLE_PLAN } from '../../plans/example';
import { planFromFile } from '../../plans/file';
import { planJson } from './json';
import { planOptions } from './options';
import { planAnalysis } from './plan.analysis';
import { planSchema, type Plan } from '../../plans/plan';
import { chanceInterval } from './chances';
import { checkPlan } from '../../plans/project';
import { outerQuantiles } from '../../plans/quantiles';
import { simulatePlan, type Simulation } from '../../plans/simulate';

function planOf(parts: object): Plan {
  return planSchema.parse({ name: 'Test', periods: ['One', 'Two'], lines: [], outputs: [], ...parts });
}

function risk(name: string, distribution: string, values: Record<string, number>): object {
  const parameters = Object.fromEntries(Object.entries(values).map(([key, value]) => [key, [String(value)]]));
  return { name, distribution, parameters, event: 'probability' in values };
}

function simulate(plan: Plan, draws = 20_000, workers = 1): Promise<Simulation> {
  const ignore = (): void => undefined;
  const context = { data: [], compute: computeHere, workers, progress: ignore, partial: ignore };
  return simulatePlan({ plan, draws, seed: planOptions.shape.seed.parse(undefined) }, context, 1);
}

const [X, Y] = ['x', 'y'].map((name) => risk(name, 'normal', { mean: 0, sd: 1 }));

describe('the machinery example', () => {
  it.each([20_000, 200_000])('is within 10%% of the published first year, with %d draws', async (draws) => {
    const [periods] = (await simulate(EXAMPLE_PLAN, draws)).outputs;
    const first = sorted(periods[0]);
    const { variance, skewness, kurtosis } = keyFigures(first);
    const figures = [variance, skewness, kurtosis, outerQuantiles(first, 0.999)[0]];
    [6.59, -3.09, 16.47, -14.92].forEach((published, at) =>
      expect(Math.abs(Number(figures[at]) / published - 1)).toBeLessThan(0.1),
    );
    // Four standard errors, and the rounding of the published means.
    const margin = (4 * 2.7) / Math.sqrt(draws) + 0.005;
    [1.15, 0.62, 0.82, 1.18, 1.02, 0.53].forEach((published, period) =>
      expect(Math.abs(mean(periods[period]) - published)).toBeLessThan(margin),
    );
  });

  it('gives the same draws for any number of workers', async () => {
    const [alone, together] = [await simulate(EXAMPLE_PLAN, 25_000), await simulate(EXAMPLE_PLAN, 25_000, 3)];
    expect(together.breaches).toEqual(alone.breaches);
    expect(together.outputs[1][5].every((value, draw) => value === alone.outputs[1][5][draw])).toBe(true);
  });
});

describe('risks', () => {
  it.each([
    ['triangular', { minimum: 1, mode: 2, maximum: 6 }, 3, Math.sqrt(21 / 18)],
    ['pert', { minimum: 0, mode: 1, maximum: 8 }, 2, Math.sqrt(12 / 7)],
    ['uniform', { minimum: 2, maximum: 8 }, 5, Math.sqrt(3)],
    ['log-normal', { mean: 10, sd: 3 }, 10, 3],
    ['student-t', { location: 1, scale: 2, df: 10 }, 1, Math.sqrt(5)],
    ['fixed', { probability: 0.2, value: 10 }, 2, 4],
    ['uniform', { probability: 0.5, minimum: 0, maximum: 6 }, 1.5, Math.sqrt(3.75)],
  ])('have the mean and spread of %s %j', async (law, values, expectedMean, sd) => {
    const { outputs } = await simulate(planOf({ risks: [risk('x', law, values)], outputs: [{ line: 'x' }] }));
    expect(Math.abs(mean(outputs[0][1]) - expectedMean)).toBeLessThan((4 * sd) / Math.sqrt(20_000));
    expect(standardDeviation(outputs[0][1]) / sd).toBeCloseTo(1, 1);
  });

  it('have the rank correlation that was typed', async () => {
    const risks = ['x', 'y'].map((name) => risk(name, 'uniform', { minimum: -1, maximum: 1 }));
    const plan = planOf({
      risks,
      correlations: [{ first: 'y', second: 'x', value: '-60%' }],
      lines: [{ name: 'z', cells: ['3 * x * y'] }],
      outputs: [{ line: 'z' }],
    });
    expect(Math.abs(mean((await simulate(plan, 100_000)).outputs[0][0]) + 0.6)).toBeLessThan(0.01);
  });

  it('keep their draws when another is added', async () => {
    const [one, two] = await Promise.all(
      [[X], [Y, X]].map((risks) => simulate(planOf({ risks, outputs: [{ line: 'x' }] }), 100)),
    );
    expect(two.outputs).toEqual(one.outputs);
  });
});

describe('results', () => {
  const plan = planOf({
    risks: [X, Y],
    lines: [
      { name: 'Total', opening: '10', cells: ['PREV(Total) + Gain'] },
      { name: 'Gain', cells: ['3 * x + 4 * y'] },
    ],
    outputs: [{ line: 'Total', targets: ['', '15'] }],
    conditions: [
      { name: 'A', kind: 'covenant', cells: ['x < -1'] },
      { name: 'B', kind: 'covenant', cells: ['y < -1', 'FALSE'] },
    ],
  });

  it('match the closed forms of a normal plan', async () => {
    const options = planOptions.parse({ plan, confidence: 0.99 });
    const json = planJson(await runHere(planAnalysis, options), options);
    const near = (value: number): unknown => expect.closeTo(value, 1.7);
    const safe = normalCdf(1);
    expect(json.conditions[1]).toMatchObject({ byPeriod: [near(1 - safe), 0] });
    expect(json.covenant).toMatchObject({
      byPeriod: [near(1 - safe ** 2), near(1 - safe)],
      probability: near(1 - safe ** 3),
    });
    expect(json.insolvency).toBeNull();
    expect(json.outputs).toMatchObject([
      { period: 1, planned: 10, target: 10, missesTarget: near(0.5) },
      { period: 2, target: 15, missesTarget: near(normalCdf(5 / Math.sqrt(50))) },
    ]);
    expect(json.outputs[0].quantile).toBeCloseTo(10 - 5 * 2.3263, 0);
    expect(json.outputs[0].estimates[0].quantile).toBe(json.outputs[0].quantile);
    expect(json.outputs[0].tornado).toEqual([
      { risk: 'y', low: near(10 - 4 * 2.3263), high: near(10 + 4 * 2.3263) },
      { risk: 'x', low: near(10 - 3 * 2.3263), high: near(10 + 3 * 2.3263) },
    ]);
  });

  it('are the same in the tail analysis of an output', async () => {
    const { outputs } = await runHere(planAnalysis, { plan, draws: 500 });
    const { estimates } = await runHere(tailAnalysis, {
      source: { kind: 'plan', plan, output: 'total', period: 2, draws: 500 },
    });
    expect(estimates).toEqual(outputs[0].periods[1].tail.estimates);
  });

  it('bound a chance that no draw showed, as binom.test does', () => {
    expect(chanceInterval(0, 20_000)).toEqual([0, expect.closeTo(1 - 0.025 ** (1 / 20_000), 12)]);
  });
});

describe('problems', () => {
  const problemsOf = (parts: object): object => Object.fromEntries(checkPlan(planOf(parts)).problems.byCell);

  it('are shown on their own cells, and not on those that read them', () => {
    const lines = [
      { name: 'a', cells: ['1', 'b'] },
      { name: 'b', cells: ['a + 1'] },
      { name: 'c', cells: ['1 / (2 - PERIOD())'] },
      { name: 'd', cells: ['Turnover', 'c'] },
    ];
    expect(problemsOf({ lines })).toEqual({
      'lines.0.cells.1': expect.stringContaining('A cycle: a → b → a'),
      'lines.1.cells.1': expect.stringContaining('A cycle'),
      'lines.2.cells.1': 'Division by zero.',
      'lines.3.cells.0': 'No risk or line is named "Turnover".',
    });
  });

  it('include impossible parameters and correlations', () => {
    const risks = [X, Y, risk('z', 'triangular', { minimum: 1, mode: 5, maximum: 3 })];
    const correlations = [
      ['x', 'y', '0.9'],
      ['y', 'z', '0.9'],
      ['x', 'z', '-0.9'],
    ].map(([first, second, value]) => ({ first, second, value }));
    expect(problemsOf({ risks, correlations })).toMatchObject({
      'risks.2.parameters.mode.0': expect.stringContaining('must lie between'),
      'correlations.2.value': expect.stringContaining('contradict'),
    });
  });

  it('stop a run when only some draws have no value', async () => {
    const plan = planOf({
      risks: [X],
      lines: [{ name: 'Root', cells: ['1', 'SQRT(2 + x)'] }],
      outputs: [{ line: 'Root' }],
    });
    await expect(simulate(plan)).rejects.toMatchObject({
      field: 'plan.lines.0.cells.1',
      message: expect.stringMatching(/^Root, Two: The square root.*some draws/),
    });
  });
});

describe('plan files', () => {
  const json = JSON.parse(JSON.stringify(EXAMPLE_PLAN));

  it('hold the whole plan', () => {
    expect(planFromFile(json)).toEqual(EXAMPLE_PLAN);
  });

  it.each([
    ['another kind of file', [1, 2], /not a plan/],
    ['a later version', { ...json, version: 2 }, /newer Tailmark/],
    ['a misspelt field', { ...json, covenants: [] }, /covenants/],
    ['deep nesting', { ...json, lines: JSON.parse('['.repeat(2000) + ']'.repeat(2000)) }, /nests deeper/],
    ['too many lines', { ...json, lines: Array(301).fill(json.lines[0]) }, /300 lines at most/],
    [
      'too much text',
      { ...json, lines: Array(300).fill({ name: 'a', cells: Array(2).fill('1'.repeat(1000)) }) },
      /500,000 characters/,
    ],
  ])('refuse %s', (_, content, message) => {
    expect(() => planFromFile(content, 'plan.json')).toThrow(message);
  });

  it('refuse more draws than fit in memory, before drawing any', async () => {
    await expect(
      simulate(
        {
          ...EXAMPLE_PLAN,
          outputs: ['Sales', 'Tax', 'Capex', 'Equity'].map((line) => ({ line, losses: 'low', targets: [] })),
        },
        2e6,
      ),
    ).rejects.toThrow(/1,666,666 draws is the limit/);
  });
});
