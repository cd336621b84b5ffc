import type { Command } from 'commander';
import { formatTimestamp } from '#shared/dates';
import { column, columnsOf, table } from '#shared/document/blocks';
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
      const listing = table('datasets', {
        title: 'At their newest versions',
        columns: [
          column('dataset', 'Dataset'),
          ...columnsOf({ version: 'Version', pairs: 'Pairs' }, 'integer'),
          ...columnsOf({ first: 'First', last: 'Last' }, 'date'),
          column('changed', 'Changed'),
        ],
        rows: datasets.map((each) => [
          each.name,
          each.version,
          each.pairs,
          each.first,
          each.last,
          formatTimestamp(each.updatedAt),
        ]),
      });
      printOutput(flags, {
        json: { datasets },
        records: datasets,
        sections: [{ id: 'datasets', title: 'Datasets', blocks: [listing] }],
      });
    }),
  );
}
