import { InputError, messageOf } from '#shared/errors';
import { dateShape } from '../cells/dates';
import { cleanText } from '../cells/text';
import { checkLimit, occurrences } from '../limits';
import { nameIn } from '../names/name-in-text';
import type { Cell, Sheet } from '../sheet';
import { isList, isScalar, qualifies, withListsTogether } from './parallel-lists';
import { tabulate, type Branch } from './records';
import { sdmxBranch } from './sdmx-json';

const HEADING_KEYS = ['columns', 'column_names', 'fields', 'headers'];

function cellOf(value: unknown): Cell {
  return typeof value === 'number' ? value : cleanText(String(value ?? ''));
}

function leaf(values: unknown[], names: readonly unknown[]): Branch {
  return {
    fields: values.map((value, at) => [String(names[at] ?? `Column ${at + 1}`), cellOf(value)]),
    children: [],
  };
}

/** `headings` name the cells of rows that are lists. */
function branchOf(value: unknown, depth: number, headings: readonly unknown[] = []): Branch {
  checkLimit('levels of nesting', depth);
  if (isScalar(value)) return leaf([value], ['value']);
  if (!Array.isArray(value)) return objectBranch(withListsTogether(value as Record<string, unknown>), depth);
  const [first] = value as unknown[];
  const headed = isList(first) && first.every((cell) => typeof cell === 'string' && !/^\d/.test(cell));
  const names = headed && headings.length === 0 ? first : headings;
  const items = (value as unknown[]).slice(names === first ? 1 : 0);
  return {
    fields: [],
    children: items.map((item) => (isList(item) ? leaf(item, names) : branchOf(item, depth + 1))),
  };
}

function objectBranch(object: Record<string, unknown>, depth: number): Branch {
  const branch: Branch = { fields: [], children: [] };
  const headingKey = HEADING_KEYS.find((key) => isList(object[key]));
  const lists: [string, unknown[]][] = [];
  for (const [key, value] of Object.entries(object)) {
    if (key === headingKey) continue;
    if (dateShape(key)) {
      const child = branchOf(value, depth + 1);
      branch.children.push({ ...child, fields: [['date', key], ...child.fields] });
    } else if (isScalar(value)) branch.fields.push([cleanText(key), cellOf(value)]);
    else if (isList(value)) lists.push([key, value]);
    else {
      const child = branchOf(value, depth + 1, headingKey ? (object[headingKey] as unknown[]) : []);
      const named = nameIn(key) !== null;
      if (child.children.length > 0) {
        branch.children.push(named ? { ...child, fields: [['series', key], ...child.fields] } : child);
      } else {
        // An object of plain values, such as "rates": { "USD": 1.1 }, is part of this record.
        for (const [name, cell] of child.fields)
          branch.fields.push([qualifies(key) ? `${key} ${name}` : name, cell]);
      }
    }
  }
  // Lists of one length are the columns of a table.
  const length = lists.reduce((longest, [, list]) => Math.max(longest, list.length), 0);
  const columns = lists.filter(([, list]) => list.length === length);
  const names = columns.map(([name]) => name);
  for (let at = 0; at < length; at++)
    branch.children.push(
      leaf(
        columns.map(([, list]) => list[at]),
        names,
      ),
    );
  return branch;
}

function parse(source: string): unknown {
  // Python writes these for missing values, though JSON has no such words.
  const text = !/NaN|Infinity/.test(source)
    ? source
    : source.replace(/(?<=[:,[]\s{0,40})(NaN|-?Infinity)(?=\s{0,40}[,}\]])/g, '"$1"');
  try {
    return JSON.parse(text);
  } catch (error) {
    try {
      // JSON Lines: one record on each line.
      return text.split('\n').flatMap((line): unknown[] => (line.trim() ? [JSON.parse(line)] : []));
    } catch {
      throw new InputError(`It is not valid JSON: ${messageOf(error).slice(0, 200)}.`);
    }
  }
}

/** Lists of records, objects keyed by date, parallel lists, and SDMX-JSON. */
export function readJson(text: string): Pick<Sheet, 'rows' | 'lines' | 'titles'> {
  checkLimit('lines', occurrences(text, '{') + occurrences(text, '['));
  checkLimit('cells', 2 * occurrences(text, ','));
  const value = parse(text);
  return tabulate(sdmxBranch(value) ?? branchOf(isList(value) ? { value } : value, 0));
}
