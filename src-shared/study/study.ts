import { z } from 'zod';
import { DEFAULT_MOVE, moveField } from '../analyses/change/options';
import { currencyField, isoDateField, nameField, reasonField } from '../fields';
import { PAPERS } from '../report/report-document';
import type { Block } from '../document/blocks';

/** The kind of document that a study is kept as. */
export const STUDY_KIND = 'study';

const LONGEST_LOGO = 1_400_000;

const line = (what: string, longest: number): z.ZodDefault<z.ZodString> =>
  z.string().max(longest, `${what} has ${longest} characters at most.`).default('');

export const layoutField = z.object({
  title: line('A title', 160),
  period: line('A period', 80),
  organisation: line('An organisation', 160),
  confidentiality: line('A confidentiality mark', 60),
  logo: z
    .string()
    .max(LONGEST_LOGO, 'A logo is 1 MB at most.')
    .regex(/^data:image\/(png|jpeg);base64,[\w+/=]+$/, 'A logo is a PNG or JPEG picture.')
    .nullable()
    .default(null),
  paper: z.enum(PAPERS).default('A4'),
});

export const sectionChoiceField = z.object({
  /** A part's key and a section's id, such as `stress-1/currency:USD`. */
  ref: z.string().max(300),
  included: z.boolean(),
  commentary: line('Commentary', 20_000),
});
export type SectionChoice = z.infer<typeof sectionChoiceField>;

const factorRange = { error: 'A factor lies above 0, and is 1 at most.' };
export const overrideField = z.object({
  currency: currencyField,
  horizon: z.number().int(),
  factor: z.number(factorRange).gt(0, factorRange).max(1, factorRange),
  reason: reasonField,
});

export const studyField = z.object({
  name: nameField,
  /** The first grid leads, or else the first part with stress factors: it has the adopted table, the overrides and the comparison. */
  parts: z.array(z.object({ key: z.string(), run: z.number(), pinned: z.boolean().optional() })).default([]),
  /** The run that compares the leading part with the last issue's. */
  comparison: z.number().nullable().default(null),
  /** The same for a leading grid. It is no run, so it is kept as it was drawn. */
  gridChange: z.object({ before: z.number(), blocks: z.array(z.custom<Block>()) }).optional(),
  threshold: moveField.default(DEFAULT_MOVE),
  layout: layoutField.prefault({}),
  sections: z.array(sectionChoiceField).default([]),
  overrides: z.array(overrideField).default([]),
});
export type Study = z.infer<typeof studyField>;

const personField = (role: string): z.ZodString =>
  z.string().trim().min(1, `Name the ${role}.`).max(120, 'A name has 120 characters at most.');

export const signOffField = z
  .object({ preparer: personField('preparer'), reviewer: personField('reviewer'), date: isoDateField })
  .refine(({ preparer, reviewer }) => preparer.toLowerCase() !== reviewer.toLowerCase(), {
    path: ['reviewer'],
    error: 'The reviewer must be someone other than the preparer.',
  });
export type SignOff = z.infer<typeof signOffField>;

/** The factors of one period, as they were adopted: with any overrides. */
export interface PeriodFactors {
  run: number;
  /** The last quote. */
  last: string;
  /** The base, side and confidence. Factors on another basis do not belong on one line. */
  basis: string;
  factors: { currency: string; horizon: number; factor: number | null }[];
}

/** What is frozen with an issued report, beside its PDF. */
export interface IssueRecord extends SignOff {
  issuedAt: string;
  study: Study;
  adopted: PeriodFactors | null;
  pdfHash: string;
}

export interface Issue extends IssueRecord {
  id: number;
  studyId: number;
}

/** Which runs a study prints. Pins are left out, since they change no report. */
export function runsText({ parts }: Study): string {
  return JSON.stringify(parts.map(({ key, run }) => [key, run]));
}

/** The issue that a study has not changed since, if there is one. `issues` are its own, oldest first. */
export function standingIssue(study: Study, issues: readonly Issue[]): Issue | undefined {
  const last = issues.at(-1);
  const text = (of: Study): string => JSON.stringify({ ...studyField.parse(of), parts: runsText(of) });
  return last && text(last.study) === text(study) ? last : undefined;
}

/** `Q4 2025` gives `Q1 2026`. Any other wording gives nothing. */
export function nextPeriod(period: string): string {
  const [, quarter, year] = /^Q([1-4]) (\d{4})$/.exec(period.trim()) ?? [];
  if (!quarter) return '';
  return quarter === '4' ? `Q1 ${Number(year) + 1}` : `Q${Number(quarter) + 1} ${year}`;
}
