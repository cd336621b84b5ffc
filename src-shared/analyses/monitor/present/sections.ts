import { formatTimestamp, longDate } from '../../../dates';
import {
  column,
  columnsOf,
  table,
  type Block,
  type NoteBlock,
  type RichCell,
  type Section,
  type TableBlock,
} from '../../../document/blocks';
import { capitalised, counted, formatValue, listed } from '../../../document/format';
import { WARNING_KINDS } from '../../../document/warnings/kinds';
import { horizonPages } from '../../../factors/cells';
import { gravestMoves, isLit, type Light, type Move, type Red } from '../../../grid/monitor';
import { SIDES } from '../../../rates/series';
import type { MonitorOptions } from '../options';
import type { Monitoring, MonitorResult } from '../result';

const WHOLE_PERCENT = { percentDecimals: 0 };

export function currenciesAt(moves: readonly Move[], light: Light): string[] {
  return gravestMoves(moves).flatMap(({ currency, status }) => (status === light ? [currency] : []));
}

export function monitorVerdict({ options, result: { moves, since, to, warnings } }: Monitoring): NoteBlock {
  const [red, amber, green, blind] = (['red', 'amber', 'green', 'no-data'] as const).map((light) =>
    currenciesAt(moves, light),
  );
  const period = `${options.grid} at ${options.rating}, from ${longDate(since)} to ${longDate(to)}.`;
  if (red.length + amber.length + green.length === 0) {
    return {
      type: 'note',
      id: 'verdict',
      tone: 'verdict',
      lead: 'Nothing to watch yet.',
      text: `No window has ended since ${longDate(since)}: the rates run to ${longDate(to)}.`,
    };
  }
  const [gravest] = gravestMoves(moves);
  const lead = [red.length > 0 && `Red: ${listed(red)}.`, amber.length > 0 && `Amber: ${listed(amber)}.`]
    .filter(Boolean)
    .join(' ');
  const doubts = [...new Set(warnings.map(({ code }) => code))].map(
    (code) =>
      `${WARNING_KINDS[code].label}: ${listed(warnings.flatMap((each) => (each.code === code ? (each.currency ?? []) : [])))}.`,
  );
  const text = [
    period,
    !lead &&
      `The most that the market has used of a stress is ${formatValue(gravest.used, WHOLE_PERCENT)}, in ${gravest.currency}.`,
    blind.length > 0 && `There are no quotes to watch ${listed(blind)} by.`,
    ...doubts,
  ];
  return {
    type: 'note',
    id: 'verdict',
    tone: 'verdict',
    lead: lead || `${counted(green.length, 'currency is', 'currencies are')} green.`,
    text: text.filter(Boolean).join(' '),
  };
}

function heatCell(move: Move | undefined): RichCell {
  if (!move || move.status === 'no-data') return { value: null, tone: 'muted' };
  return {
    value: move.used === null ? '∞' : move.used * 100,
    heat: { share: move.used ?? 1, light: move.status },
  };
}

/** A row for each currency, and a column for each side and horizon. */
export function heatTables({ options, result: { moves } }: Monitoring): TableBlock[] {
  const distinct = <Key extends keyof Move>(key: Key): Move[Key][] => [
    ...new Set(moves.map((move) => move[key])),
  ];
  const sides = SIDES.filter((side) => distinct('side').includes(side));
  const byPlace = new Map(moves.map((move) => [`${move.currency} ${move.side} ${move.horizon}`, move]));
  return horizonPages(distinct('horizon').sort((a, b) => a - b)).map((horizons, page) => {
    const places = sides.flatMap((side) => horizons.map((horizon) => ({ side, horizon })));
    return table(`heat:${page}`, {
      title: `Share of each ${options.rating} stress that the market has used, in percent`,
      columns: [
        column('currency', ''),
        ...places.map(({ side, horizon }) =>
          column(`${side}:${horizon}`, String(horizon), 'integer', `${capitalised(side)}, by months`),
        ),
      ],
      rows: distinct('currency').map((currency) => [
        { value: currency, strong: true },
        ...places.map(({ side, horizon }) => heatCell(byPlace.get(`${currency} ${side} ${horizon}`))),
      ]),
      caption: `Amber, in bold, from ${formatValue(options.amberAt, WHOLE_PERCENT)}. Red, white on dark, where the move was worse than the factor.`,
    });
  });
}

const MOVE_COLUMNS = [
  ...columnsOf({ currency: 'Currency', move: 'Move' }),
  column('ended', 'Ended', 'date'),
  ...columnsOf({ worst: 'Realised', factor: 'Factor' }, 'factor'),
];

function moveCells({
  currency,
  side,
  horizon,
  date,
  worst,
  factor,
}: Move): (RichCell | string | number | null)[] {
  return [{ value: currency, strong: true }, `${capitalised(side)}, ${horizon}m`, date, worst, factor];
}

/** The gravest move of each side that is amber or red. `exposedTo` names the deals that hold a currency. */
export function litTable(
  { result }: Monitoring,
  exposedTo?: (currency: string) => string,
  most = Infinity,
): TableBlock[] {
  const lit = gravestMoves(result.moves, { bySide: true }).filter(isLit);
  const list = table('lit', {
    title: 'Amber and red',
    columns: [
      ...MOVE_COLUMNS,
      column('used', 'Used', WHOLE_PERCENT),
      column('light', 'Light'),
      ...(exposedTo ? [column('deals', 'Deals exposed')] : []),
    ],
    rows: lit
      .slice(0, most)
      .map((move) => [
        ...moveCells(move),
        move.used,
        {
          value: capitalised(move.status),
          heat: { share: 1, light: move.status === 'red' ? 'red' : 'amber' },
        },
        ...(exposedTo ? [exposedTo(move.currency)] : []),
      ]),
    ...(lit.length > most && { caption: `The gravest ${most} of ${lit.length}.` }),
  });
  return lit.length > 0 ? [list] : [];
}

export function redsTable(reds: readonly Red[]): TableBlock[] {
  const list = table('reds', {
    title: 'Breaches, and the responses to them',
    columns: [...MOVE_COLUMNS, column('grid', 'Grid'), column('response', 'Response')],
    rows: reds.map(({ move, grid, response }) => [
      ...moveCells(move),
      String(grid),
      response
        ? `${response.text} (${response.user}, ${formatTimestamp(response.at)})`
        : { value: 'Open', tone: 'warning', strong: true },
    ]),
  });
  return reds.length > 0 ? [list] : [];
}

export function monitorSections(result: MonitorResult, options: MonitorOptions): Section[] {
  const watched = { options, result };
  const blocks: Block[] = [monitorVerdict(watched), ...litTable(watched), ...heatTables(watched)];
  return [{ id: 'summary', title: 'Monitor', blocks }];
}
