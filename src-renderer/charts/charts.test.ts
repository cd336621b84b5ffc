import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { ChartBlock, ChartSeries } from '#shared/document/chart';
import { tickText } from './axes';
import { LIGHT, lookOf } from './palette';
import { chartSvg } from './picture';
import { spread } from './shapes';

describe('names at the ends of lines', () => {
  it('keep their order, stay apart and stay in the frame', () => {
    fc.assert(
      fc.property(fc.array(fc.integer({ min: 0, max: 400 }), { maxLength: 33 }), (ends) => {
        const levels = spread(
          ends.toSorted((one, other) => one - other),
          12,
          0,
          400,
        );
        expect(levels).toHaveLength(ends.length);
        levels.forEach((level, at) => {
          expect(level).toBeGreaterThanOrEqual(at === 0 ? 0 : levels[at - 1] + 12 - 1e-9);
          expect(level).toBeLessThanOrEqual(400 + 1e-9);
        });
      }),
      { seed: 1 },
    );
    expect(spread([50, 100, 102], 12, 0, 400)).toEqual([50, 95, 107]);
  });
});

describe('a chart', () => {
  it('gives 30 common currencies 30 different looks', () => {
    const codes =
      'USD JPY CZK DKK GBP HUF PLN RON SEK CHF ISK NOK TRY AUD BRL CAD CNY HKD IDR ILS INR KRW MXN MYR NZD PHP SGD THB ZAR RUB'.split(
        ' ',
      );
    expect(new Set(codes.map((currency) => JSON.stringify(lookOf({ currency }, LIGHT)))).size).toBe(30);
  });

  it('writes short ticks', () => {
    expect([0.85, 2_500_000, 1e-6].map((value) => tickText({ label: '' }, value))).toEqual([
      '0.85',
      '2.5m',
      '1e-6',
    ]);
    expect(tickText({ label: '', format: 'percent' }, 0.07)).toBe('7%');
  });

  it.each([
    'line',
    'step',
    'area',
    'line-points',
    'points',
    'bars',
    'histogram',
    'band',
  ] as ChartSeries['draw'][])('saves as SVG, drawn as %s, with users’ text as text', (draw) => {
    const points = [1, 2, 3].map((x) => ({ x, y: x / 10, low: x / 11, high: x / 9, rejected: x === 2 }));
    const block: ChartBlock = {
      type: 'chart',
      title: '<script>title',
      x: { label: '<script>x' },
      y: { label: 'y' },
      series: [
        { name: '<script>name', draw, points, colour: 0 },
        { name: 'other', draw: 'line', points },
      ],
      guides: [{ axis: 'y', at: 0.5, label: '<script>guide' }],
    };
    const svg = chartSvg(block);
    expect(svg).not.toMatch(/<script|NaN/);
    expect(svg.match(/script(&gt;|&#62;)/g)).toHaveLength(4);
    expect(svg.split(LIGHT.palette[0]).length).toBeGreaterThan(2);
  });
});
