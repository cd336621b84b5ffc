import type { Quotation, ReadingOptions } from '#shared/import/reading';
import { isNumber } from '../cells/numbers';
import { sameText, shortened } from '../cells/text';
import { checkLimit } from '../limits';
import { fieldOf, FIELDS, isFieldOnly, type Role } from '../names/headings';
import { nameIn, type Name } from '../names/name-in-text';
import { cellAt, type Cell, type Sheet } from '../sheet';
import { dateColumnFinder, keyColumns, type Column } from './columns';

/** A run of numbers that may be one series: a column, or in a long table the rows that share their keys. */
export interface Source {
  label: string;
  column: Column;
  dateColumn: Column;
  rows: number[];
  example: string;
  /** The values of the key columns that are text. */
  keys: string[];
  name: Name | null;
  /** How many of the base it quotes, where a column or a row of the header says so. */
  units: number;
  /** Of several sources for one pair, those with the lowest rank are read. */
  rank: number;
  /** Null until it is named, and for what is left out. */
  quotation: Quotation | null;
  used: boolean;
  reason: string;
}

type Key = { column: Column; value: Cell };

/** Puts monthly and yearly averages behind every daily column. */
const NOT_DAILY = FIELDS.length;

function groupRows(sheet: Sheet, rows: number[], keys: Column[]): number[][] {
  if (keys.length === 0) return [rows];
  const groups = new Map<string, number[]>();
  for (const row of rows) {
    let key = '';
    for (const { index } of keys) key += `${cellAt(sheet, row, index)}\n`;
    const group = groups.get(key);
    if (group) group.push(row);
    else checkLimit('series', groups.set(key, [row]).size);
  }
  return [...groups.values()];
}

function scaleOf(keys: Key[], role: 'units' | 'power'): number {
  const stated = parseInt(String(keys.find(({ column }) => column.role === role)?.value)) || 0;
  return role === 'power' ? 10 ** stated : stated || 1;
}

/** Combines a row's keys with the heading of its value. */
function nameOf(keys: Key[], column: Column): Name | null {
  const heading = column.name;
  const named = keys.map((key) => ({ ...key, name: nameIn(key.value) }));
  const codeOf = (role: Role): (Name & { kind: 'code' }) | undefined =>
    named.flatMap(({ column: key, name }) => (key.role === role && name?.kind === 'code' ? [name] : []))[0];

  if (heading?.kind === 'pair') return heading;
  const own = heading?.kind === 'code' && heading.known ? heading : undefined;
  const base = codeOf('base') ?? (codeOf('quote') && (codeOf('currency') ?? own));
  const currency = codeOf('quote') ?? (codeOf('base') && (codeOf('currency') ?? own));
  // SDMX's multiplier scales the value, except at Norges Bank, where it counts units of the base.
  if (scaleOf(keys, 'power') !== 1 && !(codeOf('base') && codeOf('quote'))) return null;
  if (base && currency && (base.known || currency.known)) {
    const pair = { base: base.code, currency: currency.code, units: base.units };
    return { kind: 'pair', ...pair, certain: true, reason: 'Named by its base and currency.' };
  }
  const names = named.flatMap(({ name }) => (name ? [name] : []));
  const pairs = names.filter((name) => name.kind === 'pair');
  if (pairs.length > 0) return pairs.find(({ certain }) => certain) ?? pairs[0];
  const codes = names
    .filter((name) => name.kind === 'code')
    .filter((name) => name.known || name === codeOf('currency'));
  if (new Set(codes.map(({ code }) => code)).size > 1) return null;
  const wide = own && fieldOf(column.label) === 'unknown' && !codeOf('currency');
  return (wide ? own : codes[0]) ?? names.find(({ kind }) => kind === 'unknown-code') ?? heading;
}

export function isChosen(
  { label, column, keys }: Pick<Source, 'label' | 'column' | 'keys'>,
  wanted: string,
): boolean {
  return [label, column.label, ...column.texts, ...keys].some((text) => sameText(text, wanted));
}

/** A long table's other numbers, such as a count of decimals, would otherwise be listed for every series. */
function valuesOfLongTable(values: Column[], chosen: readonly string[] = []): Column[] {
  const picked = values.filter((column) =>
    chosen.some((name) => isChosen({ label: '', column, keys: [] }, name)),
  );
  if (picked.length > 0) return picked;
  const named = values.filter(({ name }) => name?.kind === 'pair' || (name?.kind === 'code' && name.known));
  if (named.length > 0) return named;
  const rank = ({ field, heading }: Column): number =>
    field === 'unknown' && /^(|id|no?|index|row)$/i.test(heading) ? FIELDS.length : FIELDS.indexOf(field);
  const best = Math.min(...values.map(rank));
  return values.filter((column) => rank(column) === best);
}

export function sourcesOf(
  sheet: Sheet,
  rows: number[],
  columns: Column[],
  options: ReadingOptions,
): Source[] {
  const keyed = keyColumns(sheet, rows, columns);
  const long = keyed.some(({ kind }) => kind === 'text');
  const dateColumnOf = dateColumnFinder(sheet, rows, columns, long, options.dateColumn);
  const numbers = columns.filter((column) => column.kind === 'number' && !keyed.includes(column));
  const values = long ? valuesOfLongTable(numbers, options.columns) : numbers;
  const groups = groupRows(sheet, rows, keyed);
  checkLimit('series', groups.length * values.length);
  // Keys that are the same on every row, or only repeat another, would lengthen each label for nothing.
  const telling = keyed.filter(
    ({ index, role }) =>
      role === 'base' ||
      role === 'quote' ||
      role === 'currency' ||
      (role !== 'power' &&
        groups.some(([row]) => cellAt(sheet, row, index) !== cellAt(sheet, rows[0], index))),
  );

  return groups.flatMap((group) => {
    const keys = keyed.map((column) => ({ column, value: cellAt(sheet, group[0], column.index) }));
    const shown = (
      telling.length > 0
        ? keys.filter(({ column }) => telling.includes(column))
        : keys.filter(({ column }) => column.kind === 'text').slice(0, 1)
    ).map(({ value }) => value);
    const keyField = keys.find(
      ({ column, value }) => column.kind === 'text' && value !== '' && isFieldOnly(value),
    );
    const daily = !keys.some(
      ({ column, value }) => column.role === 'frequency' && /^[WMQHSA]/i.test(String(value)),
    );
    return values.map((column) => ({
      label: shortened([...shown, ...(!long || values.length > 1 ? [column.label] : [])].join(' · '), 200),
      column,
      dateColumn: dateColumnOf(column),
      rows: group,
      example: String(
        cellAt(
          sheet,
          group.find((row) => isNumber(cellAt(sheet, row, column.index))) ?? group[0],
          column.index,
        ),
      ),
      keys: keys.filter(({ column }) => column.kind === 'text').map(({ value }) => String(value)),
      name: nameOf(keys, column),
      units: scaleOf(keys, 'units') * scaleOf(keys, 'power') * column.units,
      rank: FIELDS.indexOf(keyField ? fieldOf(keyField.value) : column.field) + (daily ? 0 : NOT_DAILY),
      quotation: null,
      used: false,
      reason: '',
    }));
  });
}
