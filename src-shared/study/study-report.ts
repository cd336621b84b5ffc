import { longDate } from '../dates';
import { provenanceSection, sourceName } from '../report/provenance';
import type { ReportDocument } from '../report/report-document';
import { periodFactors, type StudyContents } from './contents';
import { outlineOf } from './outline';
import type { SignOff } from './study';

/** A draft unless it is signed off. */
export function studyReport(contents: StudyContents, signOff: SignOff | null): ReportDocument {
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
        .map(({ section, commentary }) => ({ ...section, commentary: commentary.trim() })),
      provenanceSection(contents.comparison ? [...runs, contents.comparison] : runs),
    ],
  };
}
