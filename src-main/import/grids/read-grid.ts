import { parseIsoDate } from '#shared/dates';
import { counted, listed } from '#shared/document/format';
import { InputError } from '#shared/errors';
import { MAX_HORIZON } from '#shared/factors/horizons';
import { SOURCES, type GridCell, type Source } from '#shared/grid/grid';
import { PUBLISHED, type GridFile, type GridReading } from '#shared/grid/published';
import { GRID_STATUSES } from '#shared/grid/record';
import { gridOfCells } from '#shared/grid/table';
import { DecimalMarks } from '../cells/decimal-mark';
import { parseNumber } from '../cells/numbers';
import { isMissing, quoted } from '../cells/text';
import { chosenSheets } from '../files/open';
import { cellAt, placeOf, type Cell, type Sheet } from '../sheet';
import { layoutsOf, type Layout } from './layouts';
import { horizonIn, pairIn, sideIn, type Role } from './headings';

const MOST_FAULTS_LISTED = 10;

interface Entry {
  base: string;
  cell: GridCell;
  /** Whether the table's own heading says what its numbers are. */
  holds?: 'factor' | 'loss';
  own(role: Role): Cell;
}

const UNSAID = {
  base: 'It does not say which base its factors are against.',
  side: 'It does not say whether its factors are for depreciation or appreciation.',
  rating: 'It does not say which rating its factors are for.',
};

function entriesOf(
  sheet: Sheet,
  { rows, roles, values }: Layout,
  reading: GridReading,
  faults: string[],
): Entry[] {
  const numbers = [
    ...values.map(({ column }) => column),
    ...(roles.model === undefined ? [] : [roles.model]),
  ];
  const marks = new DecimalMarks(sheet, rows, numbers, reading.decimal);
  const markOf = new Map(numbers.map((column) => [column, marks.of(column) ?? 'point']));
  return rows.flatMap((row) => {
    const own = (role: Role): Cell => (roles[role] === undefined ? '' : cellAt(sheet, row, roles[role]));
    const fault = (what: string): [] => (faults.push(`${placeOf(sheet, row)}: ${what}`), []);
    const pair = pairIn(own('currency'));
    if (!pair) return fault(`${quoted(own('currency'))} is not a currency code`);
    if (roles.side !== undefined && !sideIn(own('side')))
      return fault(`${quoted(own('side'))} is neither depreciation nor appreciation`);
    if (roles.rating !== undefined && own('rating') === '') return fault('it has no rating');
    if (roles.base !== undefined && pairIn(own('base'))?.currency !== String(own('base')).toUpperCase())
      return fault(`${quoted(own('base'))} is not a base`);
    return values.flatMap(({ column, labels, holds }): Entry[] => {
      const said = {
        base: String(own('base')).toUpperCase() || pair.base || labels.base || reading.base,
        side: sideIn(own('side')) ?? labels.side ?? reading.side,
        rating: String(own('rating')).toUpperCase() || labels.rating || reading.rating,
      };
      const { base, side, rating } = said;
      if (!base || !side || !rating) {
        const unsaid = (Object.keys(said) as (keyof typeof said)[]).find((name) => !said[name]) ?? 'base';
        throw new InputError(UNSAID[unsaid], unsaid);
      }
      if (base === pair.currency) return [];
      const horizon = labels.horizon ?? horizonIn(own('horizon'));
      if (!horizon || horizon > MAX_HORIZON)
        return fault(`${quoted(own('horizon'))} is not a horizon of 1 to ${MAX_HORIZON} months`);
      const numberAt = (at: number): number | null =>
        parseNumber(cellAt(sheet, row, at), markOf.get(at) ?? 'point');
      const [text, factor] = [cellAt(sheet, row, column), numberAt(column)];
      if (!isMissing(text) && (factor === null || factor < 0 || factor > 1))
        return fault(`${quoted(text)} is not a number from 0 to 1`);
      const source = (Object.hasOwn(SOURCES, own('source')) ? own('source') : 'imported') as Source;
      const model = roles.model === undefined ? null : numberAt(roles.model);
      return [
        { base, holds, own, cell: { currency: pair.currency, side, rating, horizon, factor, model, source } },
      ];
    });
  });
}

/** Numbers with no heading are factors if most are high. Low ones may as well be losses, and a wrong guess would look right. */
function factorsOf(entries: Entry[], { values }: GridReading): GridCell[] {
  const unnamed = entries.flatMap(({ holds, cell }) => (holds || cell.factor === null ? [] : [cell.factor]));
  if (!values && unnamed.filter((value) => value < 0.5).length > unnamed.length / 2) {
    throw new InputError(
      'Most of its numbers are under 0.5, so they may be losses and not factors.',
      'values',
    );
  }
  return entries.map(({ holds = values, cell }) => {
    const factor =
      holds === 'loss' && cell.factor !== null ? Number((1 - cell.factor).toPrecision(12)) : cell.factor;
    if (factor === 0)
      throw new InputError(
        `${cell.currency} has a factor of 0 at ${cell.rating}, and a factor lies above 0.`,
      );
    return { ...cell, factor };
  });
}

function claimsOf(entries: Entry[]): GridFile['claims'] {
  const agreed = (role: Role): string =>
    new Set(entries.map(({ own }) => own(role))).size === 1 ? String(entries[0].own(role)) : '';
  const status = GRID_STATUSES.find((each) => each === agreed('status'));
  if (!status) return {};
  return {
    status,
    id: Number(agreed('version')) || null,
    effective: parseIsoDate(agreed('effective')) === null ? null : agreed('effective'),
  };
}

/** A published file, a long table, or tables laid out wide. Of a published workbook, only the sheet of record is read. */
export function readGrid(sheets: Sheet[], reading: GridReading): GridFile {
  const ofRecord = sheets.find(
    ({ name, rows }) => name === PUBLISHED.sheet && rows[0][0] === PUBLISHED.columns[0],
  );
  const found = chosenSheets(sheets, reading.sheet ?? ofRecord?.name).map((sheet) => ({
    sheet,
    layouts: layoutsOf(sheet),
  }));
  const faults: string[] = [];
  const entries = found.flatMap(({ sheet, layouts }) =>
    layouts.flatMap((layout) => entriesOf(sheet, layout, reading, faults)),
  );
  if (faults.length > 0) {
    const more = faults.length > MOST_FAULTS_LISTED ? `; and ${faults.length - MOST_FAULTS_LISTED} more` : '';
    throw new InputError(
      `It cannot be read as a grid. On ${faults.slice(0, MOST_FAULTS_LISTED).join('; on ')}${more}.`,
    );
  }
  if (entries.length === 0) {
    throw new InputError(
      'It has no table of factors. That has the columns base, currency, side, rating, horizon and factor, or a column of currencies and one for each horizon.',
    );
  }
  const bases = [...new Set(entries.map(({ base }) => base))];
  const base = bases.length === 1 ? bases[0] : bases.find((each) => each === reading.base);
  if (!base)
    throw new InputError(`It has factors against ${listed(bases)}, and a grid has one base.`, 'base');
  const own = entries.filter((entry) => entry.base === base);
  const passed = found.filter(({ layouts }) => layouts.length === 0).map(({ sheet }) => quoted(sheet.name));
  const notes = [
    passed.length > 0 && `There is no table of factors on ${listed(passed)}.`,
    own.length < entries.length &&
      `Left out ${counted(entries.length - own.length, 'factor')} against other bases.`,
  ];
  return {
    grid: gridOfCells(base, factorsOf(own, reading)),
    claims: claimsOf(own),
    notes: notes.filter((note) => note !== false),
  };
}
