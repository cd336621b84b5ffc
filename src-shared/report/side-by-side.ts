import type { Run } from '../analyses/run';
import { richCell, type Block, type Cell, type Section, type TableBlock } from '../document/blocks';
import { NO_VALUE } from '../document/format';
import { cellText, fullLabel } from '../document/table-text';
import { optionFacts, sourceName } from './provenance';

/** No table when the options are the same. */
export function changedOptionsTable(before: unknown, after: unknown): TableBlock[] {
  const [earlier, later] = [before, after].map(
    (options) => new Map(optionFacts(options).map(({ label, text }) => [label, text])),
  );
  const rows = [...new Set([...earlier.keys(), ...later.keys()])]
    .filter((label) => earlier.get(label) !== later.get(label))
    .map((label) => [label, ...differingParts(earlier.get(label) ?? NO_VALUE, later.get(label) ?? NO_VALUE)]);
  return rows.length > 0
    ? [
        {
          type: 'table',
          title: 'Options that differ',
          columns: [{ label: 'Option' }, { label: 'Before' }, { label: 'After' }],
          rows,
        },
      ]
    : [];
}

const LONGEST_DIFFERENCE = 300;

/** Of an option with many parts, such as a transaction, only those that differ. */
function differingParts(one: string, other: string): string[] {
  const parts = [one, other].map((text) => text.split('\n'));
  return parts.map((own, at) => {
    const text = own.filter((part) => !parts[1 - at].includes(part)).join('; ') || NO_VALUE;
    return text.length > LONGEST_DIFFERENCE ? `${text.slice(0, LONGEST_DIFFERENCE)}…` : text;
  });
}

/** Rows are matched by name, and among rows of one name by order. */
function keyedRows({ rows, columns }: TableBlock): Map<string, Cell[]> {
  const seen = new Map<string, number>();
  return new Map(
    rows.map((row) => {
      const name = cellText(row[0], columns[0]);
      seen.set(name, (seen.get(name) ?? 0) + 1);
      return [`${seen.get(name)} ${name}`, row];
    }),
  );
}

function comparedTable(before: TableBlock, after: TableBlock): TableBlock {
  const earlierRows = keyedRows(before);
  const places = after.columns.map((column) =>
    before.columns.findIndex((other) => fullLabel(other) === fullLabel(column)),
  );
  const rows = [...keyedRows(after)].map(([key, row]) =>
    row.map((cell, at): Cell => {
      const earlier = earlierRows.get(key)?.[places[at]];
      const was = earlier === undefined ? 'absent' : cellText(earlier, before.columns[places[at]]);
      const { value, format, strong } = richCell(cell);
      if (at === 0 || was === cellText(cell, after.columns[at])) return { value, format, strong };
      return { value, format, strong, tone: 'highlight', beside: `was ${was}` };
    }),
  );
  return { ...after, rows };
}

/** Any two runs of one analysis: the later one's tables, with the earlier value under each that differs. */
export function sideBySide(before: Run, after: Run): Section[] {
  const tablesOf = (section?: Section): TableBlock[] =>
    section?.blocks.filter((block) => block.type === 'table') ?? [];
  const sections = after.sections.map((section) => {
    const earlier = tablesOf(before.sections.find(({ id }) => id === section.id));
    const later = tablesOf(section);
    // A title may name a date or a confidence that has changed.
    const twinOf = (table: TableBlock, at: number): TableBlock | undefined =>
      earlier.find(({ title }) => title === table.title) ??
      (earlier.length === later.length ? earlier[at] : undefined);
    const blocks = later.flatMap((table, at) => {
      const twin = twinOf(table, at);
      return twin
        ? [
            {
              ...comparedTable(twin, table),
              caption: twin.title === table.title ? undefined : `Before: ${twin.title}`,
            },
          ]
        : [];
    });
    return { ...section, blocks };
  });
  const inputs: Block[] = [
    {
      type: 'facts',
      facts: [before, after].map((run) => ({
        label: `Run ${run.id}`,
        text: [run.description, ...run.sources.map(sourceName)].join('\n'),
      })),
    },
    ...changedOptionsTable(before.options, after.options),
  ];
  return [
    ...sections.filter(({ blocks }) => blocks.length > 0),
    { id: 'inputs', title: 'Data and options', blocks: inputs },
  ];
}
