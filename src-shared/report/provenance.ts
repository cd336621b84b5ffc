import type { Run } from '../analyses/run';
import { formatTimestamp } from '../dates';
import type { FactsBlock, Section } from '../document/blocks';
import type { DataSource } from '../rates/series';

const LONGEST_OPTION = 400;

export function sourceName({ name, version }: DataSource): string {
  return `${name}, version ${version}`;
}

function inWords(key: string): string {
  return key.replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`);
}

function optionText(value: unknown): string {
  if (Array.isArray(value)) return value.map(optionText).join(', ');
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (typeof value !== 'object' || value === null) return String(value ?? '');
  const parts = Object.entries(value)
    .map(([key, inner]) => [inWords(key), optionText(inner)])
    .filter(([, text]) => text !== '');
  return parts.length > 0 ? `(${parts.map((part) => part.join(' ')).join('; ')})` : '';
}

/** Every option that has a value. A long one, such as a whole sample, is cut: the run itself holds it. */
export function optionFacts(options: unknown, { inFull = false } = {}): FactsBlock['facts'] {
  return Object.entries(options as Record<string, unknown>)
    .map(([key, value]) => {
      const text = optionText(value).replace(/^\(([^()]*)\)$/, '$1');
      return {
        label: inWords(key).replace(/^./, (first) => first.toUpperCase()),
        text:
          !inFull && text.length > LONGEST_OPTION
            ? `${text.slice(0, LONGEST_OPTION)}… (in full in the stored run)`
            : text,
      };
    })
    .filter(({ text }) => text !== '');
}

export function provenanceBlock(run: Run): FactsBlock {
  return {
    type: 'facts',
    title: run.id === null ? run.label : `${run.label}, run ${run.id}`,
    facts: [
      { label: 'Analysis', text: run.description },
      { label: 'Computed', text: `${formatTimestamp(run.createdAt)}, by Tailmark ${run.version}` },
      ...run.sources.flatMap((source) => [
        { label: 'Dataset', text: sourceName(source) },
        { label: 'Data hash (SHA-256)', text: source.hash },
      ]),
      // A comparison's options are the two runs, which its description names.
      ...(run.kind === 'change' ? [] : optionFacts(run.options)),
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
