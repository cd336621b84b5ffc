import type { FactsBlock, Section } from '../document/blocks';
import { withWarningsTable } from './warnings-table';

export const PAPERS = ['A4', 'Letter'] as const;
export type Paper = (typeof PAPERS)[number];

export interface ReportSection extends Section {
  /** The analyst's own words, printed under the title. */
  commentary?: string;
  /** In a study: the key of the part that it comes from, which tells its sheet from another part's. */
  part?: string;
}

/** All that a PDF or a workbook is drawn from. */
export interface ReportDocument {
  /** A `paper` has a masthead for a cover, no contents and no type under 8 points. A `sheet` is one page. */
  form?: 'paper' | 'sheet';
  title: string;
  subtitle: string;
  organisation: string;
  /** A PNG or JPEG, as a data URL. */
  logo: string | null;
  confidentiality: string;
  paper: Paper;
  /** Watermarked on every page. */
  draft: boolean;
  cover: FactsBlock['facts'];
  sections: ReportSection[];
}

/** What the print page offers to the main process. */
export interface PrintPage {
  /** Resolves once every chart and font is drawn. */
  draw(report: ReportDocument): Promise<void>;
  /** Fills in the contents, by the anchor of each section. */
  number(pages: Record<string, number>): Promise<void>;
}

export function printedSections(report: ReportDocument): ReportSection[] {
  return report.sections.filter((section) => !section.workbookOnly).map(withWarningsTable);
}
