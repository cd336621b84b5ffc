import type { z } from 'zod';
import type { Run } from '../analyses/run';
import { columnsOf, table, type Block, type Section } from '../document/blocks';
import { capitalised } from '../document/format';
import { optionFacts, type Vocabulary } from '../document/option-facts';
import type { Warning } from '../document/warnings/warning';
import { declarationOf, defaultOf, partOf } from '../option';
import { adjustmentBlocks } from '../rates/adjustment-blocks';
import type { Adjustment } from '../rates/series';
import { abridged, runName, sourceName } from './provenance';
import { vocabularyOf } from './vocabulary';
import type { Grid } from '../grid/grid';
import { rulesBlocks } from '../grid/present/tables';

/** The adjustments of each version of a dataset, by its hash. */
export type AdjustmentsByHash = Record<string, Adjustment[] | undefined>;

/** These say what is asked about, not how it is answered. Any other option counts, so a new one cannot be missed. */
const SUBJECT = new Set([
  ...[
    'name',
    'example',
    'base',
    'side',
    'currency',
    'currencies',
    'rating',
    'horizon',
    'horizons',
    'months',
    'days',
  ],
  ...['positions', 'plan', 'source', 'sample', 'transaction', 'table', 'split', 'walkForward'],
  ...['focus', 'panels', 'rankedFamilies', 'stressRun', 'evidence', 'rules', 'dataset', 'ratings'],
  ...['deals', 'grid', 'against'],
]);
/** Options that hold further options. */
const GROUPS = new Set(['stress', 'policy', 'settings']);

function departingOptions(options: object, vocabulary: Vocabulary): string[][] {
  return Object.entries(options).flatMap(([key, value]: [string, unknown]) => {
    const schema: z.ZodType | undefined = partOf(vocabulary.schema, key);
    if (!schema || value === undefined || SUBJECT.has(key)) return [];
    if (GROUPS.has(key)) return departingOptions(value as object, { ...vocabulary, schema });
    const [usual, used] = [defaultOf(schema), value].map((each) =>
      optionFacts({ [key]: each }, vocabulary).at(0),
    );
    const label = (used ?? usual)?.label;
    const absent = declarationOf(schema)?.absent ?? 'None';
    if (!label || used?.text === usual?.text || (!usual && String(value) === absent)) return [];
    return [
      [
        label,
        ...[usual, used].map((fact) => abridged(fact?.text ?? capitalised(absent)).replaceAll('\n', '. ')),
      ],
    ];
  });
}

function runBlocks(run: Run): Block[] {
  const rows = departingOptions(run.options as object, vocabularyOf(run.kind));
  const { warnings = [] } = run.result as { warnings?: Warning[] };
  const policy = run.kind === 'grid' ? (run.result as Grid).policy : null;
  const columns = columnsOf({ option: 'Option', usual: 'Default', used: 'Used' });
  return [
    ...(rows.length > 0 ? [table(`departures:${run.id}`, { title: runName(run), columns, rows })] : []),
    ...(policy?.rules.length ? rulesBlocks(policy, run.result as Grid) : []),
    ...warnings
      .filter(({ code }) => code === 'overridden')
      .map(({ message }): Block => ({ type: 'note', lead: `${runName(run)}.`, text: message })),
  ];
}

/** Always printed, so that leaving sections out of a report hides no judgement. */
export function departuresSection(
  runs: readonly Run[],
  adjustments: AdjustmentsByHash,
  overrides: Block[] = [],
): Section {
  const sources = new Map(runs.flatMap((run) => run.sources).map((source) => [source.hash, source]));
  const adjusted = [...sources].flatMap(([hash, source]) =>
    adjustments[hash]?.length
      ? adjustmentBlocks(adjustments[hash]).map((block) => ({
          ...block,
          id: `adjustments:${hash}`,
          title: `Adjustments to ${sourceName(source)}`,
        }))
      : [],
  );
  const blocks = [...overrides, ...adjusted, ...runs.flatMap(runBlocks)];
  const none: Block = {
    type: 'note',
    text: 'Nothing was overridden, no quote was adjusted, and every option has its default.',
  };
  return {
    id: 'departures',
    title: 'Departures from the defaults',
    blocks: blocks.length > 0 ? blocks : [none],
  };
}
