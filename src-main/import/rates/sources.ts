import type { Quotation, ReadingOptions } from '#shared/import/reading';
import { isNumber } from '../cells/numbers';
import { sameText, shortened } from '../cells/text';
import { checkLimit } from '../limits';
import { fieldOf, FIELDS, isFieldOnly, type Role } from '../names/headings';
import { nameIn, type Name } from '../names/name-in-text';
import { quotedOn } from '../names/publishers';
import { cellAt, type Cell, type Sheet } from '../sheet';
import { perUnitColumns } from './column-figures';
import { dateColumnFinder, keyColumns } from './columns';
import type { Column } from './column';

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

type Key = { column: Column; value: Cell; varies: boolean };

/** Joins the parts of a label. A name that is made of several picks what has them all. */
export const AND = ' · ';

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
    const unitsUnsaid = currency.code === 'NOK' && !keys.some(({ column: key }) => key.role === 'power');
    const pair = { base: base.code, currency: currency.code, units: base.units };
    return { kind: 'pair', ...pair, certain: true, unitsUnsaid, reason: 'Named by its base and currency.' };
  }
  const names = named.flatMap(({ name }) => (name ? [name] : []));
  const pairs = names.filter((name) => name.kind === 'pair');
  if (pairs.length > 0) return pairs.find(({ certain }) => certain) ?? pairs[0];
  const codes = codesIn(named);
  if (new Set(codes.map(({ code }) => code)).size > 1) return null;
  const wide = own && fieldOf(column.label) === 'unknown' && !codeOf('currency');
  const code = wide ? own : codes[0];
  const basis = names.find((name) => name.kind === 'basis');
  if (
    code &&
    basis &&
    !code.other &&
    (basis.direction === 'in' || code.units * scaleOf(keys, 'units') === 1)
  ) {
    const { quotation, reason } = quotedOn(basis, code.code, code.units);
    return { kind: 'pair', ...quotation, certain: true, reason };
  }
  return code ?? names.find(({ kind }) => kind === 'unknown-code') ?? heading;
}

/** A row's own currency. A code rules over a name, and the column of currencies over one that never changes. */
function codesIn(keys: (Key & { name: Name | null })[]): (Name & { kind: 'code' })[] {
  const coded = keys.flatMap(({ name, ...key }) =>
    name?.kind === 'code' && (name.known || key.column.role === 'currency') ? [{ ...key, name }] : [],
  );
  const own = coded.filter(({ varies, column }) => varies || column.role === 'currency');
  const telling = own.length > 0 ? own : coded;
  const spelt = telling.filter(({ name, value }) => String(value).toUpperCase().includes(name.code));
  return (spelt.length > 0 ? spelt : telling).map(({ name }) => name);
}

export function isChosen(
  { label, column, keys }: Pick<Source, 'label' | 'column' | 'keys'>,
  wanted: string,
): boolean {
  // Of two columns with one heading, the second is labelled (2), and the first answers to (1).
  const texts = [label, column.label, `${column.label} (1)`, ...column.texts, ...keys];
  const has = (name: string): boolean => texts.some((text) => sameText(text, name));
  return has(wanted) || (wanted.includes(AND) && wanted.split(AND).every(has));
}

/** A long table's other numbers, such as a count of decimals, would otherwise be listed for every series. */
function valuesOfLongTable(all: Column[], perUnit: Column[], chosen: readonly string[] = []): Column[] {
  const picked = all.filter((column) =>
    chosen
      .flatMap((name) => [name, ...name.split(AND)])
      .some((name) => isChosen({ label: '', column, keys: [] }, name)),
  );
  if (picked.length > 0) return picked;
  const values = all.filter((column) => !perUnit.includes(column));
  const named = values.filter(({ name }) => name?.kind === 'pair' || (name?.kind === 'code' && name.known));
  if (named.length > 0) return named;
  const rank = ({ field, heading, index }: Column): number =>
    field === 'unknown' && (heading === '' ? index === 0 : /^(id|no?|index|row)$/i.test(heading))
      ? FIELDS.length
      : FIELDS.indexOf(field);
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
  const perUnit = perUnitColumns(
    sheet,
    rows,
    numbers.filter(({ name }) => !name),
    keyed.find(({ role, kind }) => role === 'units' && kind === 'number'),
  );
  const values = long ? valuesOfLongTable(numbers, perUnit, options.columns) : numbers;
  const groups = groupRows(sheet, rows, keyed);
  checkLimit('series', groups.length * values.length);
  // Keys that are the same on every row, or only repeat another, would lengthen each label for nothing.
  const varying = keyed.filter(({ index }) =>
    groups.some(([row]) => cellAt(sheet, row, index) !== cellAt(sheet, rows[0], index)),
  );
  const telling = keyed.filter((column) => {
    const { role } = column;
    return (
      role === 'base' ||
      role === 'quote' ||
      role === 'currency' ||
      (role !== 'power' && varying.includes(column))
    );
  });

  return groups.flatMap((group) => {
    const keys = keyed.map((column) => ({
      column,
      value: cellAt(sheet, group[0], column.index),
      varies: varying.includes(column),
    }));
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
      label: shortened([...shown, ...(!long || values.length > 1 ? [column.label] : [])].join(AND), 200),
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
      units: perUnit.includes(column) ? 1 : scaleOf(keys, 'units') * scaleOf(keys, 'power') * column.units,
      rank: FIELDS.indexOf(keyField ? fieldOf(keyField.value) : column.field) + (daily ? 0 : NOT_DAILY),
      quotation: null,
      used: false,
      reason: '',
    }));
  });
}
