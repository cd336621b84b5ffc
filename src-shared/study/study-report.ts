import { formatTimestamp, longDate } from '../dates';
import { provenanceSection, sourceName } from '../report/provenance';
import type { ReportDocument } from '../report/report-document';
import { periodFactors, tablesOf, type StudyContents } from './contents';
import { outlineOf } from './outline';
import type { SignOff } from './study';
import type { Block } from '../document/blocks';
import { factorsOf } from '../factors/factor-table';
import { departuresSection } from '../report/departures';
import { overridesTable } from './summary';

function overrideBlocks(contents: StudyContents): Block[] {
  const [lead] = tablesOf(contents);
  const overridden = lead ? factorsOf(lead.table).filter(({ override }) => override !== undefined) : [];
  return overridden.length > 0 ? [{ ...overridesTable(overridden), caption: undefined }] : [];
}

/** A draft unless it is signed off. A backdated one has its `trueTime` too. */
export function studyReport(
  contents: StudyContents,
  signOff: (SignOff & { trueTime?: string }) | null,
): ReportDocument {
  const { name, layout } = contents.study;
  const runs = contents.parts.map(({ run }) => run);
  const last = periodFactors(contents)?.last;
  const datasets = [...new Set(runs.flatMap(({ sources }) => sources.map(sourceName)))];
  const signatures = signOff && { 'Prepared by': signOff.preparer, 'Reviewed by': signOff.reviewer };
  const cover = {
    Study: name,
    Dataset: datasets.join('\n'),
    'Data to': last && longDate(last),
    ...signatures,
    Status: signOff ? `Issued on ${longDate(signOff.date)}` : 'Draft, not signed off',
    Backdated: signOff?.trueTime && `The true time of issue is ${formatTimestamp(signOff.trueTime)}`,
  };
  return {
    title: layout.title.trim() || name,
    subtitle: layout.period.trim() || (last ? `Data to ${longDate(last)}` : ''),
    organisation: layout.organisation,
    logo: layout.logo,
    confidentiality: layout.confidentiality,
    paper: layout.paper,
    draft: signOff === null,
    cover: Object.entries(cover).flatMap(([label, text]) => (text ? [{ label, text }] : [])),
    sections: [
      ...outlineOf(contents)
        .filter(({ included, section }) => included || section.workbookOnly)
        .map(({ ref, section, commentary }) => ({
          ...section,
          commentary: commentary.trim(),
          ...(!ref.startsWith('study/') && { part: ref.split('/')[0] }),
        })),
      departuresSection(runs, contents.adjustments, overrideBlocks(contents)),
      provenanceSection(contents.comparison ? [...runs, contents.comparison] : runs),
    ],
  };
}
