import {
  column,
  columnsOf,
  table,
  type Block,
  type Cell,
  type Column,
  type NoteBlock,
  type TableBlock,
} from '../../../document/blocks';
import { counted, formatValue } from '../../../document/format';
import { SIGNIFICANCE } from '../../../inference/fit-result';
import { methodLabel } from '../../../factors/wording';
import { binomialPower, type Coverage } from '../../../inference/coverage';
import type { BacktestResult } from '../result';

/** How many times too often the imagined bad methods of the power table are breached. */
const FAULTS = [2, 5, 15];
const USUAL_POWER = 0.8;
const PERCENT = { percentDecimals: 0 };

export const COVERAGE_COLUMNS: Column[] = [
  column('windows', 'Windows', 'integer'),
  column('expected', 'Expected', { decimals: 2 }, 'Breaches'),
  column('seen', 'Seen', 'integer', 'Breaches'),
  ...columnsOf({ binomial: 'Binomial', kupiec: 'Kupiec' }, 'p-value', 'p-value'),
  ...columnsOf({ independence: 'Independence', conditional: 'Conditional' }, 'p-value', 'p-value'),
];

export function coverageCells(tests: Coverage): Cell[] {
  const { windows, breaches, confidence } = tests;
  const expected = windows * (1 - confidence);
  const pCell = (p: number | null, harsh = false): Cell => {
    if (p === null || p >= SIGNIFICANCE) return p;
    return harsh
      ? {
          value: p,
          tone: 'warning',
          notes: ['Fewer breaches than promised: the method errs on the side of prudence.'],
        }
      : { value: p, tone: 'rejected' };
  };
  const clustered = (tests.independence ?? 1) < SIGNIFICANCE;
  return [
    windows,
    expected,
    breaches,
    pCell(tests.binomial),
    pCell(tests.kupiec, breaches < expected),
    pCell(tests.independence),
    pCell(tests.conditional, breaches < expected && !clustered),
  ];
}

export const COVERAGE_KEY =
  'Binomial is the exact chance of at least so many breaches. Kupiec tests their number in both directions. ' +
  'Christoffersen’s independence test asks whether one breach follows another, and his conditional test joins ' +
  'it with Kupiec’s; both need a breach. Red is below 5%.';

function windowsAt({ pooledCoverage }: BacktestResult, horizon: number): number {
  return Math.max(
    0,
    ...pooledCoverage.filter((each) => each.horizon === horizon).map(({ windows }) => windows),
  );
}

function confidencesTested({ pooledCoverage }: BacktestResult): number[] {
  return [...new Set(pooledCoverage.map(({ confidence }) => confidence))];
}

function powerNote(result: BacktestResult, horizon: number): NoteBlock[] {
  const { confidence } = result;
  const windows = windowsAt(result, horizon);
  if (windows === 0) return [];
  const power = binomialPower(windows, confidence, FAULTS[0]);
  const weak = power < USUAL_POWER;
  const text =
    `At ${counted(horizon, 'month')}, the ${counted(windows, 'window')} that do not overlap should hold ` +
    `${formatValue(windows * (1 - confidence), { decimals: 2 })} breaches at ${formatValue(confidence, 'confidence')}. ` +
    `The binomial test would catch a method that is breached twice as often as promised ${formatValue(power, PERCENT)} of the time. ` +
    (weak ? 'A rejection counts against a method, but a pass proves little. ' : '') +
    'Currencies fall together, which the tests ignore, so pooled p-values are smaller than they should be.';
  return [
    {
      type: 'note',
      tone: 'info',
      lead: weak ? 'Coverage tests have little power here.' : 'The power of the coverage tests.',
      text,
    },
  ];
}

function coverageTable(result: BacktestResult, horizon: number): TableBlock {
  const rows = confidencesTested(result).flatMap((confidence) =>
    result.pooledCoverage
      .filter((each) => each.horizon === horizon && each.confidence === confidence)
      .map((each) => [methodLabel(result, each.method), confidence, ...coverageCells(each)]),
  );
  return table(`coverage:${horizon}`, {
    title: `Coverage at ${counted(horizon, 'month')}, all currencies, on windows that do not overlap`,
    columns: [
      column('method', 'Method'),
      column('confidence', 'Confidence', 'confidence'),
      ...COVERAGE_COLUMNS,
    ],
    rows,
    caption: COVERAGE_KEY,
  });
}

function powerTable(result: BacktestResult): TableBlock {
  const confidences = confidencesTested(result);
  const rows = result.horizons
    .map((horizon) => ({ horizon, windows: windowsAt(result, horizon) }))
    .filter(({ windows }) => windows > 0)
    .map(({ horizon, windows }) => [
      counted(horizon, 'month'),
      windows,
      ...confidences.flatMap((confidence) =>
        FAULTS.map((times) => binomialPower(windows, confidence, times)),
      ),
    ]);
  return table('power', {
    title: 'The chance that the binomial test catches a method that is breached too often',
    columns: [
      column('horizon', 'Horizon'),
      column('windows', 'Windows', 'integer'),
      ...confidences.flatMap((confidence) =>
        FAULTS.map((times) =>
          column(
            `${confidence}:${times}`,
            `${times}×`,
            PERCENT,
            `At ${formatValue(confidence, 'confidence')}`,
          ),
        ),
      ),
    ],
    rows,
    caption:
      'For a method breached 2, 5 and 15 times as often as it promises, tested at 5% on independent windows.',
  });
}

export function coverageBlocks(result: BacktestResult, horizons: readonly number[]): Block[] {
  const tables = horizons
    .map((horizon) => coverageTable(result, horizon))
    .filter(({ rows }) => rows.length > 0);
  return [...powerNote(result, horizons[0]), ...tables, powerTable(result)];
}
