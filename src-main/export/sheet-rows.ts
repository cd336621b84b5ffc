import type { CellObject, Row } from 'write-excel-file/node';
import { parseIsoDate, toIso } from '#shared/dates';
import {
  column,
  richCell,
  table,
  type Block,
  type Cell,
  type TableBlock,
  type Tone,
} from '#shared/document/blocks';
import type { Value, ValueFormat } from '#shared/document/format';
import type { Axis, ChartBlock, HeatmapBlock } from '#shared/document/chart';
import { footnotesOf, fullLabel, isNumeric } from '#shared/document/table-text';

/** Excel refuses a file with a longer cell. */
const LONGEST_TEXT = 32_767;

const NUMBER_FORMATS: Partial<Record<ValueFormat & string, string>> = {
  factor: '0.0000',
  percent: '0.00%',
  confidence: '0.0####%',
  integer: '#,##0',
  amount: '#,##0',
  'p-value': '0.0000',
};

const TONES: Record<Tone, Partial<CellObject>> = {
  rejected: { textColor: '#b3261e' },
  struck: { textColor: '#b3261e', textDecoration: { strikethrough: true } },
  warning: { backgroundColor: '#fdf4e1' },
  highlight: { backgroundColor: '#e6eff9' },
  muted: { textColor: '#566171' },
};

function numberFormat(format: ValueFormat = 'general'): string | undefined {
  if (typeof format === 'string') return NUMBER_FORMATS[format];
  const decimals = 'decimals' in format ? format.decimals : format.percentDecimals;
  const digits = `#,##0${decimals > 0 ? '.' : ''}${'0'.repeat(decimals)}${'decimals' in format ? '' : '%'}`;
  return format.signed ? `+${digits};-${digits};${digits}` : digits;
}

/** Always a string cell, so that text which starts like a formula is never run. */
export function text(value: string, style: Partial<CellObject> = {}): CellObject {
  return { ...style, type: String, value: value.slice(0, LONGEST_TEXT) };
}

function valueCell(
  value: Value | undefined,
  format?: ValueFormat,
  style: Partial<CellObject> = {},
): CellObject | null {
  if (value === null || value === undefined) return null;
  if (typeof value === 'number') return { ...style, type: Number, value, format: numberFormat(format) };
  if (format !== 'date' || parseIsoDate(value) === null) return text(value, style);
  return { ...style, type: Date, value: new Date(value), format: 'yyyy-mm-dd', align: 'left' };
}

function heading(label: string, right = false): CellObject {
  return text(label, {
    fontWeight: 'bold',
    backgroundColor: '#eef1f5',
    bottomBorderStyle: 'thin',
    wrap: true,
    align: right ? 'right' : 'left',
  });
}

function title(words: string | undefined): Row[] {
  return words ? [[text(words, { fontWeight: 'bold' })]] : [];
}

function small(words: string | undefined): Row[] {
  return words ? [[text(words, TONES.muted)]] : [];
}

/** What a page shows as marks and second lines, for a last column: the cells themselves hold bare numbers. */
function remarksOf(row: Cell[], table: TableBlock, letters: Map<string, string>): string {
  const places = new Map<string, string[]>();
  row.map(richCell).forEach(({ tone, notes = [], beside }, at) => {
    const remarks = [
      tone === 'rejected' && 'rejected',
      tone === 'struck' && 'implausible',
      ...notes.map((note) => `note ${letters.get(note)}`),
      beside,
    ];
    for (const remark of remarks)
      if (remark)
        places.set(remark, [...(places.get(remark) ?? []), at === 0 ? '' : table.columns[at].label]);
  });
  return [...places]
    .map(([remark, labels]) => (labels.includes('') ? remark : `${remark} (at ${labels.join(', ')})`))
    .join('; ');
}

function tableRows(table: TableBlock): Row[] {
  const letters = footnotesOf(table);
  const remarks = table.rows.map((row) => remarksOf(row, table, letters));
  const remarked = remarks.some(Boolean);
  return [
    ...title(table.title),
    [
      ...table.columns.map((column) => heading(fullLabel(column), isNumeric(column))),
      ...(remarked ? [heading('Remarks')] : []),
    ],
    ...table.rows.map((row, down) => [
      ...row.map(richCell).map(({ value, format, tone, strong }, at) =>
        valueCell(value, format ?? table.columns[at].format, {
          ...(tone && TONES[tone]),
          fontWeight: strong ? 'bold' : undefined,
        }),
      ),
      ...(remarks[down] ? [text(remarks[down], TONES.muted)] : []),
    ]),
    ...[...letters].flatMap(([note, letter]) => small(`Note ${letter}: ${note}`)),
    ...small(table.caption),
  ];
}

function axisCell(axis: Axis, value: number | null | undefined): CellObject | null {
  if (typeof value === 'number' && axis.categories) return text(axis.categories[value] ?? '');
  return typeof value === 'number' && axis.scale === 'date'
    ? valueCell(toIso(Math.round(value)), 'date')
    : valueCell(value, axis.format);
}

function chartRows({ title: name, x, y, series, caption }: ChartBlock): Row[] {
  const ranged = series.some(({ points }) =>
    points.some(({ low, high }) => typeof (low ?? high) === 'number'),
  );
  return [
    ...title(`Chart data: ${name}`),
    [
      heading('Series'),
      ...[x.label, y.label, ...(ranged ? ['Low', 'High'] : [])].map((label) => heading(label, true)),
    ],
    ...series.flatMap((line) =>
      line.points.map((point) => [
        text(line.name),
        axisCell(x, point.x),
        ...[point.y, ...(ranged ? [point.low, point.high] : [])].map((value) => axisCell(y, value)),
        ...(point.rejected ? [text('rejected', TONES.rejected)] : []),
      ]),
    ),
    ...small(caption),
  ];
}

function heatmapRows({ id, title, columns, rows, values, format, caption }: HeatmapBlock): Row[] {
  const headings = [column('name', ''), ...columns.map((name) => column(name, name, format))];
  const cells = rows.map((name, down) => [name, ...values[down]]);
  return tableRows(table(id, { title, caption, columns: headings, rows: cells }));
}

export function blockRows(block: Block): Row[] {
  switch (block.type) {
    case 'table':
      return tableRows(block);
    case 'chart':
      return chartRows(block);
    case 'heatmap':
      return heatmapRows(block);
    case 'figures':
      return block.figures.map(({ label, value, format, hint, tone }) => [
        text(label),
        valueCell(value, format, tone && TONES[tone]),
        valueCell(hint, undefined, TONES.muted),
      ]);
    case 'facts':
      return [...title(block.title), ...block.facts.map((fact) => [text(fact.label), text(fact.text)])];
    case 'heading':
      return title(block.text);
    case 'note':
      return [[text([block.lead, block.text].filter(Boolean).join(' '))]];
  }
}
