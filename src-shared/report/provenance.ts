import type { Run } from '../analyses/run';
import { formatTimestamp } from '../dates';
import type { FactsBlock, Section } from '../document/blocks';
import { capitalised } from '../document/format';
import type { DataSource } from '../rates/series';

const LONGEST_LINE = 260;
const MOST_LINES = 30;

export function sourceName({ name, version }: DataSource): string {
  return `${name}, version ${version}`;
}

function inWords(key: string): string {
  return key
    .replace(/(?<=[a-z])[A-Z](?![A-Z])/g, (letter) => ` ${letter.toLowerCase()}`)
    .replace(/\b(evt|garch|gev|gpd|dso|fx|es)\b/g, (letters) => letters.toUpperCase());
}

function isGroup(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** At the top, each field or record has a line. Further in, they run on in brackets. */
function optionText(value: unknown, top: boolean): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  if (!isGroup(value)) return String(value ?? '');
  if (Array.isArray(value)) {
    const items = value.map((item) => optionText(item, false));
    return top && value.some(isGroup)
      ? items.map((item) => item.replace(/^\((.*)\)$/, '$1')).join('\n')
      : items.join(', ');
  }
  const parts = Object.entries(value).flatMap(([key, inner]) => {
    if (typeof inner === 'boolean') return inner ? [inWords(key)] : [];
    const text = optionText(inner, false);
    return text === '' ? [] : [`${inWords(key)} ${text}`];
  });
  return top || parts.length === 0 ? parts.join('\n') : `(${parts.join(', ')})`;
}

/** Every option that has a value, in full. */
export function optionFacts(options: unknown): FactsBlock['facts'] {
  return Object.entries(options as Record<string, unknown>)
    .map(([key, value]) => ({
      label: capitalised(inWords(key)),
      text: optionText(value, true),
    }))
    .filter(({ text }) => text !== '');
}

/** A whole sample, plan or table of criteria is too long for a page, and the run itself holds it. */
function abridged(text: string): string {
  const lines = text.split('\n');
  const kept = lines.slice(0, MOST_LINES).filter((line) => line.length <= LONGEST_LINE);
  return kept.length === lines.length
    ? text
    : [...kept, kept.length > 0 ? 'The rest is in the stored run.' : 'In the stored run.'].join('\n');
}

function provenanceBlock(run: Run): FactsBlock {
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
      ...(run.kind === 'change' ? [] : optionFacts(run.options)).map(({ label, text }) => ({
        label,
        text: abridged(text),
      })),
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
