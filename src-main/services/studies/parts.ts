import { changeOptionsFor, type ChangeOptions, type StressRun } from '#shared/analyses/change/options';
import type { Run, StoredRun } from '#shared/analyses/run';
import { InputError } from '#shared/errors';
import { parseInput } from '#shared/fields';
import { leadGridOf, leadOf, type Part } from '#shared/study/contents';
import { studyField } from '#shared/study/study';
import { listIssues } from '../../store/issues';
import { loadRun, nextRunId, runSummary, saveRun } from '../../store/runs';
import { listStudies, loadStudy, saveStudy, updateStudy } from '../../store/studies';
import { inTransaction } from '../../store/workspace';
import type { Services } from '../context';
import { previewRun } from '../runs';
import { Overtaken, takingTurns } from '../turns';
import { partsOf } from './open';
import { survivingOverrides } from './overrides';
import { gridChangeOf } from './grid-change';

/** The last issued run other than `lead`, or else whatever the study was being compared with. */
function baselineFor({ db }: Services, id: number, lead: StoredRun, otherwise?: number): number | undefined {
  const issued = listIssues(db, id).findLast(
    ({ adopted }) => adopted && adopted.run !== lead.id && runSummary(db, adopted.run).kind === lead.kind,
  );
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
): Promise<Run | null> {
  if (baseline === undefined || baseline === lead.id) return null;
  const before: StressRun = loadRun(services.db, baseline);
  const options = changeOptionsFor(before, lead, threshold);
  return previewRun(services, { kind: 'change', options, sources: [...before.sources, ...lead.sources] });
}

/** Gives a run that is not stored yet the number that it will be stored under, by `store` if a plain run's way will not do. */
export type Numbering = (run: Run, store?: (run: StoredRun) => unknown) => StoredRun;

interface Revision {
  /** With no issue to compare with, it takes the outgoing run. */
  fromCurrent?: boolean;
  period?: string;
  threshold?: number;
}

/**
 * Gives a study other runs, and compares it anew if the leading run or the threshold changes. All of it is
 * stored at once or not at all. If another writer comes first, `change` is asked again about what that left.
 */
export function changeParts(
  services: Services,
  id: number,
  change: (parts: Part[], numbered: Numbering) => Part[],
  { fromCurrent, period, threshold }: Revision = {},
): Promise<void> {
  const { db } = services;
  return takingTurns(async () => {
    const study = loadStudy(db, id);
    const firstNew = nextRunId(db);
    const stores = new Map<number, (run: StoredRun) => unknown>();
    const before = partsOf(db, study);
    const after = change(before, (run, store = (each) => saveRun(db, each)) => {
      const number = firstNew + stores.size;
      stores.set(number, store);
      return { ...run, id: number };
    });
    const [formerGrid, grid] = [before, after].map((parts) => leadGridOf({ parts }));
    const gridChange =
      formerGrid?.id === grid?.id
        ? study.gridChange
        : grid &&
          (await gridChangeOf(services, id, grid, [
            fromCurrent ? formerGrid?.id : undefined,
            study.gridChange?.before,
          ]));
    const [outgoing, lead] = [before, after].map((parts) => leadOf({ parts }));
    const isCompared = outgoing?.id === lead?.id && threshold === undefined;
    const baseline = lead && baselineFor(services, id, lead, fromCurrent ? outgoing?.id : undefined);
    const compared =
      lead && !isCompared && (await compare(services, baseline, lead, threshold ?? study.threshold));
    updateStudy(db, id, (now) => {
      const [was, is] = [study, now].map((of) => JSON.stringify([of.parts, of.threshold]));
      if (was !== is || (stores.size > 0 && nextRunId(db) !== firstNew))
        throw new Overtaken(`The study "${now.name}"`);
      for (const { run } of after) stores.get(run.id)?.(run);
      const parts = after.map((part) => ({ ...part, run: part.run.id }));
      return {
        parts,
        comparison: isCompared ? now.comparison : compared ? saveRun(db, compared).id : null,
        gridChange,
        threshold: threshold ?? now.threshold,
        overrides: survivingOverrides(db, id, now, parts),
        layout: { ...now.layout, period: period ?? now.layout.period },
      };
    });
  });
}

function withRun(parts: Part[], run: StoredRun, name: string, replaces?: string): Part[] {
  if (parts.some((part) => part.run.id === run.id)) return parts;
  if (replaces !== undefined) {
    if (!parts.some(({ key }) => key === replaces))
      throw new InputError(`The study "${name}" has no part "${replaces}".`);
    return parts.map((part) => (part.key === replaces ? { ...part, run } : part));
  }
  let count = 1;
  while (parts.some(({ key }) => key === `${run.kind}-${count}`)) count++;
  return [...parts, { key: `${run.kind}-${count}`, run }];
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
  const id = inTransaction(db, () => {
    const found = listStudies(db).find(({ study }) => study.name === name);
    if (found) return found.id;
    const parts = withRun([], run, name, replaces).map(({ key }) => ({ key, run: runId }));
    return saveStudy(db, parseInput(studyField, { name, parts }));
  });
  await changeParts(services, id, (parts) => withRun(parts, run, name, replaces));
  return id;
}

export function removePart(services: Services, id: number, key: string): Promise<void> {
  return changeParts(services, id, (parts) => parts.filter((part) => part.key !== key));
}

export function pinPart({ db }: Services, id: number, key: string, pinned: boolean): void {
  updateStudy(db, id, ({ name, parts }) => {
    if (!parts.some((part) => part.key === key))
      throw new InputError(`The study "${name}" has no part "${key}".`);
    return { parts: parts.map((part) => (part.key === key ? { ...part, pinned } : part)) };
  });
}

export function setThreshold(services: Services, id: number, threshold: number): Promise<void> {
  return changeParts(services, id, (parts) => parts, { threshold });
}
