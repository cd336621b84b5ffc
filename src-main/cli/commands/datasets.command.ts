import type { Command } from 'commander';
import { formatTimestamp } from '#shared/dates';
import type { TableBlock } from '#shared/document/blocks';
import { listDatasets } from '../../store/datasets';
import { addCommonFlags, type CommonFlags } from '../flags';
import { printOutput } from '../output';
import { withWorkspace } from '../session';

export function register(program: Command): void {
  const command = program
    .command('datasets')
    .description("list a workspace's datasets, the last changed first");
  addCommonFlags(command, { needsWorkspace: true }).action((flags: CommonFlags) =>
    withWorkspace(flags, ({ db }) => {
      const datasets = listDatasets(db).map(({ id, name, source, pairs, updatedAt }) => ({
        id,
        name,
        version: source.version,
        pairs: pairs.length,
        first: pairs.map(({ first }) => first).sort()[0],
        last: pairs.map(({ last }) => last).sort()[pairs.length - 1],
        updatedAt,
        hash: source.hash,
      }));
      const table: TableBlock = {
        type: 'table',
        title: 'At their newest versions',
        columns: [
          { label: 'Dataset' },
          { label: 'Version', format: 'integer' },
          { label: 'Pairs', format: 'integer' },
          { label: 'First', format: 'date' },
          { label: 'Last', format: 'date' },
          { label: 'Changed' },
        ],
        rows: datasets.map((each) => [
          each.name,
          each.version,
          each.pairs,
          each.first,
          each.last,
          formatTimestamp(each.updatedAt),
        ]),
      };
      printOutput(flags, {
        json: { datasets },
        records: datasets,
        sections: [{ id: 'datasets', title: 'Datasets', blocks: [table] }],
      });
    }),
  );
}
