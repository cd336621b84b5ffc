import { comparePrinted } from '#shared/analyses/compare-printed';
import { compareResults } from '#shared/analyses/compare-results';
import type { StoredRun, Verification } from '#shared/analyses/run';
import type { Content, StoredForm } from '#shared/analyses/stored-form';
import { storedFormOf } from '#shared/analyses/stored-forms';
import { verdictOf, type Findings } from '#shared/analyses/verdict';
import { InputError, messageOf } from '#shared/errors';
import { runHash, sealOf } from '../store/run-seals';
import { loadRun, runSummary } from '../store/runs';
import { readSnapshot, snapshotHash } from '../store/snapshots';
import type { Services } from './context';
import { rateDataOf } from './rate-data';

type Faults = Findings['faults'];

function hashFaults(path: string, stored: string | null, recomputed: string, what: string): Faults {
  const cause = `Its stored ${what} altered or damaged since it was hashed.`;
  return stored === recomputed ? [] : [{ path, stored, recomputed, cause }];
}

async function printedFaults({ kind, options, result, sections }: StoredRun): Promise<Faults> {
  // Only now, since the main process otherwise has no need of the analyses.
  const { analysisOfKind } = await import('../jobs/analyses');
  const { differences } = comparePrinted(sections, analysisOfKind(kind).present(result, options));
  return differences.map((each) => ({
    ...each,
    cause: 'Its stored tables disagree with its stored result.',
  }));
}

/** Adds to `findings` as it goes, so that they stand if a later step cannot be done. */
async function examine(services: Services, id: number, form: StoredForm, findings: Findings): Promise<void> {
  const run = loadRun(services.db, id);
  const snapshots = run.sources.map(({ hash }) => readSnapshot(services.db, hash));
  const damaged = run.sources.flatMap(({ hash }, at) =>
    hashFaults(`dataHash[${at}]`, hash, snapshotHash(snapshots[at]), 'data has been'),
  );
  findings.faults.push(...damaged);
  if (damaged.length > 0) return;
  const data = run.sources.map((source, at) => rateDataOf(source, snapshots[at]));
  const { result } = await services.pool.run({ kind: run.kind, options: run.options, data }, services, true);
  Object.assign(findings, compareResults(form, run.result, result), { content: run as Content });
  // A hash taken at migration cannot vouch for what came before, and a failed one does not say where.
  if (sealOf(services.db, id).atMigration || findings.faults.length > 0)
    findings.faults = findings.faults.concat(await printedFaults(run));
}

/** Checks the run and its data against their hashes, then recomputes it with no cached fit. */
export async function verifyRun(services: Services, id: number): Promise<Verification> {
  const summary = runSummary(services.db, id);
  const form = storedFormOf(summary.kind);
  if (!form) throw new InputError(`This version of Tailmark has no analysis "${summary.kind}".`);
  const seal = sealOf(services.db, id);
  const faults = hashFaults('contentHash', seal.hash, runHash(services.db, id, seal), 'content has been');
  const findings: Findings = { compared: 0, differences: [], faults };
  try {
    await examine(services, id, form, findings);
  } catch (error) {
    const isOfTheRun = error instanceof InputError || (faults.length > 0 && !services.signal?.aborted);
    if (!isOfTheRun) throw error;
    const cause = `It cannot be recomputed. ${messageOf(error)}`;
    findings.faults.push({ path: 'result', stored: null, recomputed: messageOf(error), cause });
  }
  const facts = { storedRevision: seal.revision, hashedAtMigration: seal.atMigration === 1 };
  return verdictOf(summary, form, facts, findings);
}
