import { z } from 'zod';
import { moveField } from '../analyses/change/options';
import type { StoredRunSummary } from '../analyses/run';
import { isoDateField, nameField } from '../fields';
import type { StudyContents } from '../study/contents';
import { layoutField, overrideField, sectionChoiceField, signOffField, type Issue } from '../study/study';
import { answers, byId, idField, noInput } from './endpoint';
import { formatField } from './reports';

export interface StudySummary {
  id: number;
  name: string;
  status: 'draft' | 'issued';
  parts: { key: string; run: StoredRunSummary; pinned?: boolean }[];
  /** A dataset that it reads has a later version. */
  hasNewerData: boolean;
}

export type OpenStudy = StudyContents & Pick<StudySummary, 'id' | 'hasNewerData'>;

/** Of these, only a new name goes into the audit log. */
const studyEditField = z
  .object({ name: nameField, layout: layoutField, sections: z.array(sectionChoiceField).max(2000) })
  .partial();

export const rollForwardField = z.object({ to: isoDateField.optional(), period: layoutField.shape.period });

const partKey = z.string().max(100);

export const studiesApi = {
  /** By name. */
  'studies.list': answers<StudySummary[]>()(noInput),
  'studies.open': answers<OpenStudy>()(byId),
  /** Adds a run to the study of this name, which is created if need be. Answers with the study's id. */
  'studies.addRun': answers<number>()(
    z.object({ name: nameField, run: idField, replaces: partKey.optional() }),
  ),
  'studies.removePart': answers<void>()(byId.extend({ key: partKey })),
  /** Rolling forward leaves a pinned part as it is. */
  'studies.pin': answers<void>()(byId.extend({ key: partKey, pinned: z.boolean() })),
  'studies.edit': answers<void>()(byId.extend(studyEditField.shape)),
  'studies.setThreshold': answers<void>()(byId.extend({ threshold: moveField })),
  'studies.override': answers<void>()(byId.extend({ overrides: z.array(overrideField).min(1).max(5000) })),
  'studies.removeOverride': answers<void>()(
    byId.extend({ currency: z.string(), horizons: z.array(z.number()) }),
  ),
  /** Answers with the number of rules that the policy gained. */
  'studies.overridesToRules': answers<number>()(byId.extend({ reviewBy: isoDateField })),
  'studies.rollForward': answers<void>()(byId.extend(rollForwardField.shape)),
  /** The PDF as it stands: the issued one if nothing has changed since, or else a draft. */
  'studies.preview': answers<Uint8Array>()(byId),
  'studies.export': answers<string | null>()(byId.extend({ format: formatField })),
  /** Saves the study, with its runs, data and issues, as a workspace of its own. */
  'studies.share': answers<string | null>()(byId.extend({ lock: z.boolean().optional() })),
  'studies.issue': answers<Issue>()(byId.extend({ signOff: signOffField })),
  /** Of every study, deleted ones too. Oldest first. */
  'issues.list': answers<Issue[]>()(noInput),
  'issues.pdf': answers<Uint8Array>()(byId),
  'issues.export': answers<string | null>()(byId.extend({ format: formatField })),
};
