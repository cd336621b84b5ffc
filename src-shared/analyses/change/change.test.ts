import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { dataOf, seriesOfChanges } from '#testing/rates';
import { toIso } from '../../dates';
import { parseInput } from '../../fields';
import type { RateData } from '../../rates/series';
import { runHere } from '../analysis';
import { stressAnalysis } from '../stress/stress.analysis';
import { changeAnalysis } from './change.analysis';
import { changeOptionsFor, type StressRun } from './options';

const DAYS = 1500;
const calm = (days: number) => Array.from({ length: days }, (_, at) => 0.004 * Math.sin(at * at));
const dataWith = (days: number, shocks: Record<number, number> = {}) =>
  dataOf(
    seriesOfChanges(
      'USD',
      calm(days).map((change, at) => change + (shocks[at] ?? 0)),
    ),
  );

/** The worst one-month factor, straight from its definition. */
function worstMonth({ series: [{ days, rates }] }: RateData, end = days.length): number {
  let worst = 1;
  for (let at = 0; at < end; at++) {
    const start = days.findLastIndex((day) => day <= days[at] - 30);
    if (start >= 0) worst = Math.min(worst, rates[start] / rates[at]);
  }
  return worst;
}

async function stress(data: RateData, choices: object, version = '1'): Promise<StressRun> {
  const options = parseInput(stressAnalysis.options, { horizons: [1], methods: ['historical'], ...choices });
  return {
    id: 1,
    version,
    options,
    sources: [data.source],
    result: await runHere(stressAnalysis, options, [data]),
  } as StressRun;
}

async function compare(earlier: RateData, later: RateData, before: object = {}, after: object = before) {
  const options = changeOptionsFor(await stress(earlier, before), await stress(later, after), 0.01);
  const result = await runHere(changeAnalysis, options, [earlier, later]);
  return { ...result.changes[0], result, sections: changeAnalysis.present(result, options) };
}

const NOTHING = { revisedData: 0, newData: 0, options: 0, noise: 0, software: 0 };

describe('what changed', () => {
  it('puts a crash in the new quarter down to new data', async () => {
    const [earlier, later] = [dataWith(DAYS), dataWith(DAYS + 60, { [DAYS + 20]: 0.2 })];
    const { change, causes, result } = await compare(earlier, later);
    expect(change).toBeCloseTo(worstMonth(later) - worstMonth(earlier), 12);
    expect(causes).toEqual({ ...NOTHING, newData: change });
    expect(result.revised).toEqual([]);
  });

  it('tells a revision from new data', async () => {
    const [earlier, later] = [dataWith(DAYS), dataWith(DAYS + 60, { 700: 0.1, [DAYS + 20]: 0.2 })];
    const { causes, result } = await compare(earlier, later);
    const revisedOnly = worstMonth(later, DAYS + 1);
    expect(causes?.revisedData).toBeCloseTo(revisedOnly - worstMonth(earlier), 12);
    expect(causes?.newData).toBeCloseTo(worstMonth(later) - revisedOnly, 12);
    expect(result.revised).toEqual(['USD']);
  });

  it('counts a window that ends sooner as a choice', async () => {
    const data = dataWith(DAYS, { 1400: 0.2 });
    const { change, causes } = await compare(data, data, {}, { to: toIso(data.series[0].days[1300]) });
    expect(change).toBeCloseTo(worstMonth(data, 1301) - worstMonth(data), 12);
    expect(causes).toEqual({ ...NOTHING, options: change });
  });

  it('puts another seed down to noise, and says that it is within the band', async () => {
    const data = dataWith(DAYS);
    const simulated = { methods: ['empirical'], paths: 50_000, confidence: 0.99 };
    const { change, causes, noiseBand, sections } = await compare(
      data,
      data,
      { ...simulated, seed: 1 },
      { ...simulated, seed: 2 },
    );
    expect(change).not.toBe(0);
    expect(causes).toEqual({ ...NOTHING, noise: change });
    expect(Math.abs(Number(change))).toBeLessThan(Number(noiseBand));
    expect(sections[0].blocks[1]).toMatchObject({
      rows: [[{ value: 'USD' }, { value: change, tone: 'muted' }]],
    });
  });

  it('blames the software for what an earlier version gave and this one does not', async () => {
    const data = dataWith(DAYS);
    const [before, after] = [await stress(data, {}, '0.9'), await stress(data, {})];
    before.result.adopted[0] = { ...before.result.adopted[0], factor: 0.5 };
    const { changes } = await runHere(changeAnalysis, changeOptionsFor(before, after, 0.01), [data, data]);
    expect(changes[0].causes).toEqual({ ...NOTHING, software: changes[0].change });
    expect(changes[0].change).toBeCloseTo(worstMonth(data) - 0.5, 12);
  });

  it('gives the change whole where the earlier options do not fit the later data', async () => {
    const earlier = dataWith(DAYS);
    const { days, rates, ...pair } = dataWith(2 * DAYS + 10).series[0];
    const later = dataOf({ ...pair, days: days.slice(DAYS + 10), rates: rates.slice(DAYS + 10) });
    const { change, causes } = await compare(earlier, later);
    expect(change).toBeCloseTo(worstMonth(later) - worstMonth(earlier), 12);
    expect(causes).toBeNull();
  });

  it('has causes that add up, whatever changes at once', async () => {
    const choices = fc.record({
      seed: fc.integer({ min: 1, max: 2 }),
      confidence: fc.constantFrom(0.95, 0.99),
    });
    await fc.assert(
      fc.asyncProperty(
        choices,
        choices,
        fc.boolean(),
        fc.boolean(),
        async (one, other, extended, revised) => {
          const later = dataWith(extended ? 460 : 400, revised ? { 100: 0.05 } : {});
          const simulated = { methods: ['empirical'], paths: 5000 };
          const { change, causes } = await compare(
            dataWith(400),
            later,
            { ...simulated, ...one },
            { ...simulated, ...other },
          );
          expect(Object.values(causes ?? {}).reduce((sum, share) => sum + share)).toBeCloseTo(
            Number(change),
            12,
          );
          const unchanged = {
            revisedData: !revised,
            newData: !extended,
            options: one.confidence === other.confidence,
            noise: one.seed === other.seed,
            software: true,
          };
          for (const [cause, same] of Object.entries(unchanged))
            if (same) expect(causes).toHaveProperty(cause, 0);
        },
      ),
      { seed: 9, numRuns: 8 },
    );
  });
});
