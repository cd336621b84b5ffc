import type { Run } from '../analyses/run';
import { richCell, type Block, type Cell, type Section, type TableBlock } from '../document/blocks';
import { withPairingIds } from '../document/released-blocks';
import { cellText } from '../document/table-text';
import { sourceName } from './provenance';
import { changedOptionsTable } from '../document/option-facts';
import { vocabularyOf } from './vocabulary';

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
  const places = after.columns.map((column) => before.columns.findIndex((other) => other.id === column.id));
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
    const [earlier, later] = withPairingIds(
      tablesOf(before.sections.find(({ id }) => id === section.id)),
      tablesOf(section),
    );
    const blocks = later.flatMap((table) => {
      const twin = earlier.find(({ id }) => id === table.id);
      if (!twin) return [];
      const caption = twin.title === table.title ? undefined : `Before: ${twin.title}`;
      return [{ ...comparedTable(twin, table), caption }];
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
    ...changedOptionsTable(before.options, after.options, vocabularyOf(after.kind)),
  ];
  return [
    ...sections.filter(({ blocks }) => blocks.length > 0),
    { id: 'inputs', title: 'Data and options', blocks: inputs },
  ];
}
