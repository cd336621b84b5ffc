import { PINBALL_FORMAT, PINBALL_LABEL, scaledPinball, TIMES_FORMAT } from '../../analyses/backtest/league';
import type { BacktestResult } from '../../analyses/backtest/result';
import { currenciesAt } from '../../analyses/monitor/present/sections';
import type { Monitoring } from '../../analyses/monitor/result';
import { longDate } from '../../dates';
import { column, columnsOf, table, type Block, type Cell, type Section } from '../../document/blocks';
import { capitalised, counted, formatValue, listed } from '../../document/format';
import type { Outcome } from '../../errors';
import { monthsText } from '../../factors/wording';
import { moveOf, splitChange } from '../../grid/change';
import { BIG_MOVE } from '../../grid/checks';
import { cellFinder, type Grid } from '../../grid/grid';
import { gravestMoves } from '../../grid/monitor';
import { largestMoves, SIGNED } from '../../grid/present/change';
import { gridCell, leadRating } from '../../grid/present/tables';
import { gridName, type GridRecord } from '../../grid/record';
import type { Variant } from '../../grid/variants';
import { SIDES } from '../../rates/series';
import { sourceName } from '../provenance';
import type { PaperFacts } from './paper-facts';

/** What cannot be had carries its reason, and the annex says it. */
export interface Validation {
  walkForward: Outcome<BacktestResult[]>;
  variants: (Pick<Variant, 'what' | 'label'> & { grid: Outcome<Grid> })[];
  /** The horizon at which other methodologies stand beside this one. */
  horizon: number;
  of2017: Outcome<Grid>;
  benchmarks: GridRecord[];
  /** Each approved grid, over the time that it was in force. */
  past: (Monitoring & { record: GridRecord })[];
}

/** Beside this grid and the 2017 methodology, on both sides. */
const MOST_BENCHMARKS = 3;

const heading = (text: string): Block => ({ type: 'heading', text });
const prose = (text: string): Block => ({ type: 'note', text });

function walkForwardBlocks({ walkForward }: Validation, { methodName }: PaperFacts): Block[] {
  if (!walkForward.ok) return [prose(`There is no walk-forward record. ${walkForward.reason}`)];
  const [{ tested, horizons, confidence, currencies }] = walkForward.value;
  const period = tested ? `, from ${longDate(tested.first)} to ${longDate(tested.last)}` : '';
  return [
    table('walk-forward', {
      title: `The policy’s methods out of sample, at ${formatValue(confidence, 'confidence')}`,
      columns: [
        ...columnsOf({ method: 'Method', side: 'Side' }),
        ...columnsOf({ windows: 'Windows', breaches: 'Breaches', episodes: 'Episodes' }, 'integer'),
        column('timesNominal', 'Times nominal', TIMES_FORMAT),
        column('pinball', PINBALL_LABEL, PINBALL_FORMAT),
        column('meanFactor', 'Mean factor', 'factor'),
      ],
      rows: walkForward.value.flatMap(({ side, pooled }) =>
        pooled.map((row) => [
          methodName(row.method),
          capitalised(side),
          row.windows,
          row.breaches,
          row.episodes,
          row.timesNominal,
          scaledPinball(row.pinball),
          row.meanFactor,
        ]),
      ),
      caption:
        `${counted(currencies.length, 'currency', 'currencies')} of the grid’s own data${period}, over ${monthsText(horizons)}. Each method is calibrated every third year on the rates up to then, ` +
        'and tested on the next three, before rules and the history floor. Times nominal is 1 for a method that keeps its promise. Breaches come in few episodes, so it is rough, and the peer groups were labelled with hindsight.',
    }),
  ];
}

function sensitivityBlocks({ variants }: Validation, { record: { grid } }: PaperFacts): Block[] {
  if (variants.length === 0)
    return [prose('The grid comes without its policy or its rates, so it cannot be varied.')];
  const rows = variants.map(({ what, label, grid: varied }): Cell[] => {
    if (!varied.ok) return [what, label, { value: null, notes: [varied.reason] }, null, null, null, null];
    const { changes } = splitChange(grid, varied.value);
    const moves = changes.filter(({ causes }) => causes).map(moveOf);
    const lost = changes.filter(({ after }) => after === null).length;
    const common = grid.cells.filter(({ factor }) => factor !== null).length - lost;
    const share = (count: number): number | null => (common > 0 ? count / common : null);
    const [largest] = largestMoves(changes);
    return [
      what,
      { value: label, ...(lost > 0 && { notes: ['Some cells then have no factor, and are left out.'] }) },
      share(moves.reduce((a, b) => a + b, 0)),
      share(moves.filter((move) => move <= 1e-9 - BIG_MOVE).length),
      share(moves.filter((move) => move >= BIG_MOVE - 1e-9).length),
      largest ? moveOf(largest) : 0,
      largest?.currency ?? null,
    ];
  });
  return [
    table('sensitivity', {
      title: `What one change to the policy would do to the ${counted(grid.cells.length, 'factor')}`,
      columns: [
        ...columnsOf({ what: 'Change', to: 'To' }),
        column('mean', 'Mean move', SIGNED),
        ...columnsOf(
          { harsher: 'Harsher', milder: 'Milder' },
          { percentDecimals: 0 },
          `By ${BIG_MOVE} or more`,
        ),
        column('largest', 'Size', SIGNED, 'Largest move'),
        column('currency', 'In', undefined, 'Largest move'),
      ],
      rows,
      caption:
        'Each row is the whole grid built again, with its rules, history floor and rounding. A fall is more prudent.',
    }),
  ];
}

function sideBySideBlocks(
  { of2017, benchmarks, horizon }: Validation,
  { record: { grid } }: PaperFacts,
): Block[] {
  const rating = leadRating(grid);
  const shown = benchmarks.slice(0, MOST_BENCHMARKS);
  const others = [
    { label: 'This grid', grid },
    ...(of2017.ok ? [{ label: '2017', grid: of2017.value }] : []),
    ...shown.map((each) => ({ label: each.name ?? gridName(each), grid: each.grid })),
  ];
  const missing = of2017.ok ? '' : ` The 2017 methodology cannot be shown. ${of2017.reason}`;
  if (others.length === 1) return [prose(`No benchmark has been imported.${missing}`)];
  const places = SIDES.flatMap((side) =>
    others.map(({ label, grid: each }) => ({ side, label, find: cellFinder(each.cells) })),
  );
  const imported =
    benchmarks.length === 0
      ? ' No benchmark has been imported.'
      : benchmarks.length > shown.length
        ? ` These are the latest ${shown.length} of ${benchmarks.length} imported tables.`
        : '';
  return [
    table('side-by-side', {
      title: `Factors at ${rating} and ${counted(horizon, 'month')}`,
      columns: [
        column('currency', ''),
        ...places.map(({ side, label }, at) => column(`${side}:${at}`, label, 'factor', capitalised(side))),
      ],
      rows: grid.currencies.map((currency) => [
        { value: currency, strong: true },
        ...places.map(({ side, find }) => gridCell(find({ currency, side, rating, horizon }))),
      ]),
      caption: `The 2017 methodology is Best fit on the same rates, with no floor, rule or rounding.${missing}${imported}`,
    }),
  ];
}

function pastBlocks({ past }: Validation): Block[] {
  if (past.length === 0) return [prose('No earlier grid has been in force.')];
  return [
    table('past', {
      title: 'Each approved grid, while it was in force',
      columns: [
        ...columnsOf({ grid: 'Grid', rating: 'Rating' }),
        ...columnsOf({ since: 'From', to: 'To' }, 'date'),
        ...columnsOf({ red: 'Red', amber: 'Amber' }),
        column('used', 'Most used', { percentDecimals: 0 }),
      ],
      rows: past.map(({ record, options, result: { moves, since, to } }) => [
        gridName(record),
        options.rating,
        since,
        to,
        ...(['red', 'amber'] as const).map((light) => listed(currenciesAt(moves, light)) || 'None'),
        gravestMoves(moves).at(0)?.used ?? null,
      ]),
      caption: 'Red is a move worse than the factor. So short a record cannot confirm a rating’s confidence.',
    }),
  ];
}

function evidenceBlocks({ benchmarks, past }: Validation, { record }: PaperFacts): Block[] {
  const { digests, sources, policyVersion, id } = record;
  const facts = [
    [gridName(record), record.hash],
    ['Its cells', digests.cells],
    [policyVersion === null ? 'Its policy' : `Its policy, version ${policyVersion}`, digests.policy],
    ['Its data and cut-off', digests.data],
    ...sources.map((source) => [sourceName(source), source.hash]),
    ...[...past.map((each) => each.record), ...benchmarks].map((each) => [gridName(each), each.hash]),
  ];
  const recomputing =
    id === null
      ? ''
      : ` "tailmark verify ${id}" recomputes the grid from the rates in the workspace, and "tailmark log verify" checks the log and its signatures.`;
  return [
    prose(
      `This index serves a review under Article 265 of the Capital Requirements Regulation. It lists evidence, and makes no claim of compliance. The tables above are computed from the policy and the rates that it names.${recomputing}`,
    ),
    {
      type: 'facts',
      id: 'evidence',
      title: 'SHA-256 hashes',
      facts: facts.map(([label, text]) => ({ label, text })),
    },
  ];
}

export function validationAnnex(validation: Validation, facts: PaperFacts): Section {
  const parts = {
    'Walk-forward record': walkForwardBlocks,
    Sensitivity: sensitivityBlocks,
    'Beside other methodologies': sideBySideBlocks,
    'How past grids have fared': pastBlocks,
    'Index of the evidence': evidenceBlocks,
  };
  const blocks = Object.entries(parts).flatMap(([title, blocksOf]) => [
    heading(title),
    ...blocksOf(validation, facts),
  ]);
  return { id: 'annex:validation', title: 'Annex: validation', newPage: true, blocks };
}
