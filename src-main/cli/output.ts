import type { Run } from '#shared/analyses/run';
import type { Section } from '#shared/document/blocks';
import { delimited } from '#shared/document/table-text';
import type { Warning } from '#shared/document/warnings/warning';
import type { CommonFlags } from './flags';
import { terminalText } from './terminal';

export interface Output {
  json: object;
  /** The rows of the CSV. Nested objects become columns such as `ks.p`. */
  records: readonly object[];
  /** Drawn for `--format table`. */
  sections: readonly Section[];
}

function flatten(record: object, prefix = ''): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]): [string, unknown][] => {
    if (Array.isArray(value))
      return [
        [
          prefix + key,
          value.map((item) => (typeof item === 'object' ? JSON.stringify(item) : item)).join(' '),
        ],
      ];
    return typeof value === 'object' && value !== null
      ? flatten(value, `${prefix}${key}.`)
      : [[prefix + key, value]];
  });
}

function csvOf(records: readonly object[]): string {
  const rows = records.map((record) => new Map(flatten(record)));
  const headings = [...new Set(rows.flatMap((row) => [...row.keys()]))];
  return delimited([headings, ...rows.map((row) => headings.map((heading) => row.get(heading)))]);
}

/** On standard error, so that piped output stays clean. `whose` names what a warning concerns, such as its currency. */
export function printWarnings<Each extends Warning>(
  warnings: readonly Each[],
  whose?: (each: Each) => string,
): void {
  for (const each of warnings)
    console.error(`Warning (${each.code})${whose ? `, ${whose(each)}` : ''}: ${each.message}`);
}

export function printOutput({ format }: CommonFlags, { json, records, sections }: Output): void {
  if (format === 'json') process.stdout.write(`${JSON.stringify(json, null, 2)}\n`);
  else process.stdout.write(format === 'csv' ? csvOf(records) : terminalText(sections));
}

/** By default, JSON is the whole result with `provenance`, and the table is each section that is not optional. */
export function printRun(
  flags: CommonFlags,
  run: Run,
  output: Pick<Output, 'records'> & Partial<Output>,
): void {
  const { id, kind, createdAt, version, sources, options } = run;
  printOutput(flags, {
    json: {
      ...(output.json ?? (run.result as object)),
      provenance: { id, kind, createdAt, version, sources, options },
    },
    records: output.records,
    sections:
      output.sections ?? run.sections.filter(({ optional, workbookOnly }) => !optional && !workbookOnly),
  });
}
