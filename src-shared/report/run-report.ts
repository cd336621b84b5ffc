import type { Run } from '../analyses/run';
import { formatTimestamp } from '../dates';
import { provenanceSection, sourceName } from './provenance';
import type { ReportDocument } from './report-document';
import { departuresSection, type AdjustmentsByHash } from './departures';

/** One run as a report of its own. `chosen` lists section ids; without it, optional sections are left out. */
export function runReport(
  run: Run,
  adjustments: AdjustmentsByHash,
  chosen?: readonly string[],
): ReportDocument {
  const sections = run.sections.filter(
    ({ id, optional, workbookOnly }) => workbookOnly || (chosen ? chosen.includes(id) : !optional),
  );
  return {
    title: run.label,
    subtitle: run.description,
    organisation: '',
    logo: null,
    confidentiality: '',
    paper: 'A4',
    draft: false,
    cover: [
      ...run.sources.map((source) => ({ label: 'Dataset', text: sourceName(source) })),
      { label: 'Computed', text: formatTimestamp(run.createdAt) },
      ...(run.id === null ? [] : [{ label: 'Run', text: String(run.id) }]),
      { label: 'Status', text: 'Working paper, not signed off' },
    ],
    sections: [...sections, departuresSection([run], adjustments), provenanceSection([run])],
  };
}
