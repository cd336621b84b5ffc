import { compareResults, type Comparison } from '#shared/analyses/compare-results';
import type { StoredRun, Verification } from '#shared/analyses/run';
import { counted } from '#shared/document/format';
import { VERSION } from '#shared/version';
import { loadRun } from '../store/runs';
import { readSnapshot, snapshotHash } from '../store/snapshots';
import type { Services } from './context';
import { rateDataOf } from './rate-data';

const DIFFERENCES_SHOWN = 50;

function verdict({ id, version }: StoredRun, { compared, differences }: Comparison): Verification {
  const versions =
    version === VERSION
      ? `Tailmark ${VERSION} made it and recomputed it.`
      : `Tailmark ${version} made it, and Tailmark ${VERSION} recomputed it.`;
  const outcome =
    differences.length === 0
      ? `matches: all ${counted(compared, 'value')} were reproduced from its stored data`
      : `does not match in ${counted(differences.length, 'place')}, the first being ${differences[0].path}`;
  return {
    id,
    matches: differences.length === 0,
    storedVersion: version,
    currentVersion: VERSION,
    compared,
    differenceCount: differences.length,
    differences: differences.slice(0, DIFFERENCES_SHOWN),
    message: `Run ${id} ${outcome}. ${versions}`,
  };
}

/** Checks the stored data against its hash, then recomputes the run with no cached fit. */
export async function verifyRun(services: Services, id: number): Promise<Verification> {
  const run = loadRun(services.db, id);
  const snapshots = run.sources.map(({ hash }) => readSnapshot(services.db, hash));
  const hashes = compareResults(
    { dataHash: run.sources.map(({ hash }) => hash) },
    { dataHash: snapshots.map(snapshotHash) },
  );
  if (hashes.differences.length > 0) return verdict(run, hashes);
  const data = run.sources.map((source, at) => rateDataOf(source, snapshots[at]));
  const { result } = await services.pool.run({ kind: run.kind, options: run.options, data }, services, true);
  return verdict(run, compareResults(run.result, result));
}
