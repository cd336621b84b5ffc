import { toIso } from '../../dates';
import {
  column,
  columnsOf,
  richCell,
  table,
  type Block,
  type Cell,
  type Section,
  type TableBlock,
} from '../../document/blocks';
import type { ChartBlock } from '../../document/chart';
import type { ValueFormat } from '../../document/format';
import { fullLabel } from '../../document/table-text';

/** A chart's points, for outputs that cannot draw. */
function pointsTable({ id, title, x, y, series, caption }: ChartBlock): TableBlock {
  const ranged = series.some(({ points }) => points.some(({ low }) => low !== undefined));
  const dated = x.scale === 'date';
  const [xFormat, yFormat] = [x, y].map(({ format }): ValueFormat =>
    format === 'factor' || format === 'integer' ? format : 'general',
  );
  return table(id, {
    title,
    caption,
    columns: [
      column('series', 'Series'),
      column('x', x.label, dated ? 'date' : xFormat),
      ...columnsOf({ y: y.label, ...(ranged && { low: 'Low', high: 'High' }) }, yFormat),
    ],
    rows: series.flatMap(({ name, points }) =>
      points.map((point): Cell[] => [
        name,
        dated ? toIso(point.x) : point.x,
        { value: point.y, tone: point.rejected ? 'rejected' : undefined },
        ...(ranged ? [point.low ?? null, point.high ?? null] : []),
      ]),
    ),
  });
}

export function withChartsAsTables(section: Section): Section {
  return {
    ...section,
    blocks: section.blocks.map((block): Block => (block.type === 'chart' ? pointsTable(block) : block)),
  };
}

/** A record for each row of a section's table, or each point of its chart. */
export function recordsOf(section: Section): object[] {
  return withChartsAsTables(section).blocks.flatMap((block) => {
    if (block.type !== 'table') return [];
    const headings = block.columns.map(fullLabel);
    return block.rows.map((row) => {
      const cells = row.map(richCell);
      const rejected = headings.filter((_, at) => cells[at].tone === 'rejected');
      return {
        Section: section.id,
        ...Object.fromEntries(headings.map((heading, at) => [heading, cells[at].value])),
        Rejected: rejected.join('; '),
      };
    });
  });
}
