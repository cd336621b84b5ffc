import { dateShape, numberAsDate } from '../cells/dates';
import { isNumber } from '../cells/numbers';
import { isDateHeading, roleOf } from '../names/headings';
import { checkLimit } from '../limits';
import { addRow, type Cell, type Sheet } from '../sheet';

const MOST_TITLES = 100;

/** An XML element or a JSON object. Each leaf is a record, with the fields of all that encloses it. */
export interface Branch {
  fields: [name: string, value: Cell][];
  children: Branch[];
  line?: number;
}

function isDated([name, value]: Branch['fields'][number]): boolean {
  return dateShape(value) !== null || (numberAsDate(value) !== null && isDateHeading(name));
}

/** A number above the dated records, such as an offset or the latest price, is no quote of theirs. */
function dropNumbersAbove(branch: Branch, marker: string): boolean {
  if (branch.fields.some(([name]) => name === marker)) return true;
  const isAbove = branch.children.filter((child) => dropNumbersAbove(child, marker)).length > 0;
  if (isAbove)
    branch.fields = branch.fields.filter(
      ([name, value]) => !isNumber(value) || ['units', 'power', 'series'].includes(String(roleOf(name))),
    );
  return isAbove;
}

function eachLeaf(branch: Branch, visit: (path: Branch[]) => void, path: Branch[] = []): void {
  path.push(branch);
  if (branch.children.length === 0) visit(path);
  for (const child of branch.children) eachLeaf(child, visit, path);
  path.pop();
}

/** One row for each record, under a row of field names. Where records have dates, the others are a header. */
export function tabulate(root: Branch): Pick<Sheet, 'rows' | 'lines' | 'titles'> {
  // The field that most often holds a date of its own marks the records. A header's "Prepared" occurs once.
  const datesIn = new Map<string, number>();
  const count = ({ fields, children }: Branch): void => {
    for (const field of fields) {
      const seen = datesIn.get(field[0]) ?? 0;
      if (seen < 1000 && isDated(field)) datesIn.set(field[0], seen + (isDateHeading(field[0]) ? 2 : 1));
    }
    children.forEach(count);
  };
  count(root);
  const [marker] = [...datesIn].sort((one, other) => other[1] - one[1])[0] ?? [];
  if (marker !== undefined && Number(datesIn.get(marker)) > 2) dropNumbersAbove(root, marker);

  const columns = new Map<string, number>();
  const grid = { rows: [[]] as Cell[][], lines: [0], titles: [] as string[] };
  let cells = 0;
  eachLeaf(root, (path) => {
    const leaf = path[path.length - 1];
    checkLimit('cells', (cells += path.reduce((sum, { fields }) => sum + fields.length, 0) / 2));
    if (marker !== undefined && !path.some(({ fields }) => fields.some(([name]) => name === marker))) {
      for (const [, value] of leaf.fields)
        if (grid.titles.length < MOST_TITLES) grid.titles.push(String(value));
      return;
    }
    const row = new Array<Cell>(columns.size).fill('');
    for (const { fields } of path) {
      for (const [name, value] of fields) {
        if (!columns.has(name)) columns.set(name, columns.size);
        row[columns.get(name) as number] = value;
      }
    }
    checkLimit('columns', columns.size);
    checkLimit('cells', (cells += row.length / 2));
    addRow(grid, row, leaf.line ?? grid.rows.length);
  });
  grid.rows[0] = [...columns.keys()];
  return grid.rows.length > 1 ? grid : { rows: [], lines: [] };
}
