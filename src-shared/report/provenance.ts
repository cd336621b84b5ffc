import type { Run } from '../analyses/run';
import { formatTimestamp } from '../dates';
import type { FactsBlock, Section } from '../document/blocks';
import { optionFacts } from '../document/option-facts';
import type { DataSource } from '../rates/series';
import { vocabularyOf } from './vocabulary';

const LONGEST_LINE = 260;
const MOST_LINES = 30;

export function sourceName({ name, version }: DataSource): string {
  return `${name}, version ${version}`;
}

export function runName({ id, label }: Run): string {
  return id === null ? label : `${label}, run ${id}`;
}

/** A long list of positions is too long for a page, and the run itself holds it. */
export function abridged(text: string): string {
  const lines = text.split('\n');
  const kept = lines.slice(0, MOST_LINES).filter((line) => line.length <= LONGEST_LINE);
  return kept.length === lines.length
    ? text
    : [...kept, kept.length > 0 ? 'The rest is in the stored run.' : 'In the stored run.'].join('\n');
}

function provenanceBlock(run: Run): FactsBlock {
  return {
    type: 'facts',
    title: runName(run),
    facts: [
      { label: 'Analysis', text: run.description },
      { label: 'Computed', text: `${formatTimestamp(run.createdAt)}, by Tailmark ${run.version}` },
      ...run.sources.flatMap((source) => [
        { label: 'Dataset', text: sourceName(source) },
        { label: 'Data hash (SHA-256)', text: source.hash },
      ]),
      // A comparison's options are the two runs, which its description names.
      ...(run.kind === 'change' ? [] : optionFacts(run.options, vocabularyOf(run.kind))).map(
        ({ label, text }) => ({
          label,
          text: abridged(text),
        }),
      ),
    ],
  };
}

export function provenanceSection(runs: readonly Run[]): Section {
  const stored = runs.some((run) => run.id !== null);
  const text =
    'The same data, options and seed give the same figures for any number of processor cores. ' +
    (stored
      ? 'To recompute a run from the data kept in the workspace, choose Verify on the Runs screen, or use the command "tailmark verify".'
      : 'This run was not stored in a workspace: to reproduce it, keep the data file and repeat these options.');
  return {
    id: 'provenance',
    title: 'Provenance',
    newPage: true,
    blocks: [{ type: 'note', text }, ...runs.map(provenanceBlock)],
  };
}
