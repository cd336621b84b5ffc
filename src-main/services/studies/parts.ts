import { changeOptionsFor, type ChangeOptions, type StressRun } from '#shared/analyses/change/options';
import type { StoredRun } from '#shared/analyses/run';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { leadOf } from '#shared/study/contents';
import { studyField, type Study } from '#shared/study/study';
import { listIssues } from '../../store/issues';
import { loadRun } from '../../store/runs';
import { listStudies, loadStudy, saveStudy, updateStudy } from '../../store/studies';
import type { Services } from '../context';
import { startRun } from '../runs';
import { partsOf } from './open';
import { survivingOverrides } from './overrides';

/** The last issued run other than `lead`, or else whatever the study was being compared with. */
function baselineFor({ db }: Services, id: number, lead: StoredRun, otherwise?: number): number | undefined {
  const issued = listIssues(db, id).findLast(({ adopted }) => adopted && adopted.run !== lead.id);
  if (issued) return issued.adopted?.run;
  const { comparison } = loadStudy(db, id);
  return (
    otherwise ??
    (comparison === null
      ? undefined
      : (loadRun<ChangeOptions>(db, comparison).options.before.id ?? undefined))
  );
}

async function compare(
  services: Services,
  baseline: number | undefined,
  lead: StressRun,
  threshold: number,
): Promise<number | null> {
  if (baseline === undefined || baseline === lead.id) return null;
  const before: StressRun = loadRun(services.db, baseline);
  const options = changeOptionsFor(before, lead, threshold);
  return (
    await startRun(services, { kind: 'change', options, sources: [...before.sources, ...lead.sources] })
  ).id;
}

/**
 * Gives a study other runs. When the leading run changes, it is compared anew.
 * With no issue to compare with, `fromCurrent` takes the outgoing run.
 */
export async function replaceParts(
  services: Services,
  id: number,
  parts: Study['parts'],
  { fromCurrent = false, period }: { fromCurrent?: boolean; period?: string } = {},
): Promise<void> {
  const { db } = services;
  const study = loadStudy(db, id);
  const [outgoing, lead] = [study, { parts }].map((of) => leadOf({ parts: partsOf(db, of) }));
  const sameLead = outgoing?.id === lead?.id;
  const baseline = lead && baselineFor(services, id, lead, fromCurrent ? outgoing?.id : undefined);
  const comparison = sameLead
    ? study.comparison
    : lead
      ? await compare(services, baseline, lead, study.threshold)
      : null;
  updateStudy(db, id, (now) => {
    if (JSON.stringify(now.parts) !== JSON.stringify(study.parts)) {
      throw new InputError(
        `The study "${now.name}" was changed meanwhile, perhaps by a scheduled command. Try again.`,
      );
    }
    return {
      parts,
      comparison,
      overrides: survivingOverrides(db, id, now, parts),
      layout: { ...now.layout, period: period ?? now.layout.period },
    };
  });
}

/** Creates the study if there is none of that name. Answers with its id. */
export async function addRun(
  services: Services,
  name: string,
  runId: number,
  replaces?: string,
): Promise<number> {
  const { db } = services;
  const run = loadRun(db, runId);
  const found = listStudies(db).find(({ study }) => study.name === name);
  const parts = found?.study.parts ?? [];
  if (found && parts.some((part) => part.run === runId)) return found.id;
  if (replaces !== undefined && !parts.some(({ key }) => key === replaces))
    throw new InputError(`The study "${name}" has no part "${replaces}".`);
  const keys = Array.from({ length: parts.length + 1 }, (_, at) => `${run.kind}-${at + 1}`);
  const added = {
    key: replaces ?? (keys.find((key) => !parts.some((part) => part.key === key)) as string),
    run: runId,
  };
  if (!found) return saveStudy(db, parseInput(studyField, { name, parts: [added] }));
  await replaceParts(
    services,
    found.id,
    replaces === undefined ? [...parts, added] : parts.map((part) => (part.key === replaces ? added : part)),
  );
  return found.id;
}

export async function setThreshold(services: Services, id: number, threshold: number): Promise<void> {
  const study = loadStudy(services.db, id);
  const lead = leadOf({ parts: partsOf(services.db, study) });
  const comparison = lead ? await compare(services, baselineFor(services, id, lead), lead, threshold) : null;
  updateStudy(services.db, id, () => ({ threshold, comparison }));
}
