import type { Progress, StoredRun } from '#shared/analyses/run';
import type { IsoDate } from '#shared/dates';
import { InputError } from '#shared/errors';
import { newestSource } from '../../store/datasets';
import type { Services } from '../context';
import { previewRun, type RunRequest } from '../runs';
import { openStudy } from './open';
import { changeParts, type Numbering } from './parts';
import type { Part } from '#shared/study/contents';
import { canRoll, pinnedKeys } from '#shared/study/pins';
import { recited } from '#shared/study/citations';
import type { Grid } from '#shared/grid/grid';
import { loadRun } from '../../store/runs';
import { computeDraft } from '../grids/build';
import { storeGrid, type GridRun } from '../grids/record';

/** Null for a run that would come out as it is. */
function nextRequest({ db }: Services, run: StoredRun, to?: IsoDate): RunRequest | null {
  const sources = run.sources.map((source) => {
    const newest = newestSource(db, source);
    if (newest) return newest;
    throw new InputError(
      `Run ${run.id} read "${source.name}", which is not a dataset in this workspace. Import the rates, run the analysis on them and add it to the study in its place.`,
    );
  });
  const isSame =
    (run.options as { to?: IsoDate }).to === to &&
    sources.every(({ hash }, at) => hash === run.sources[at].hash);
  return isSame ? null : { kind: run.kind, options: { ...(run.options as object), to }, sources };
}

type Rerun = (numbered: Numbering) => StoredRun;

/** A grid is built from the present policy. Any other run keeps its own options. */
async function rerunOf(services: Services, run: StoredRun, to?: IsoDate): Promise<Rerun | null> {
  const { db } = services;
  if (run.kind === 'grid') {
    const { run: draft, policyVersion, same } = await computeDraft(services, (run.result as Grid).base, to);
    if (same) return () => loadRun(db, same);
    return (numbered) => numbered(draft, (each) => storeGrid(db, each as GridRun, { policyVersion }));
  }
  const request = nextRequest(services, run, to);
  const rerun = request && (await previewRun(services, request));
  return rerun && ((numbered) => numbered(rerun));
}

/** Reruns each part that is not pinned on the newest version of its data, up to `to` or else to the last quote. If one fails, the study stays as it was. */
export async function rollForward(
  services: Services,
  id: number,
  { to, period }: { to?: IsoDate; period: string },
): Promise<void> {
  const { db, onProgress } = services;
  const { parts } = openStudy(db, id);
  const pinned = pinnedKeys(parts);
  const rolling = parts.filter(({ key, run }) => canRoll(run) && !pinned.includes(key));
  if (rolling.length === 0) {
    const cause =
      pinned.length > 0 ? 'Every run that reads rates is pinned' : 'Nothing in this study reads rates';
    throw new InputError(`${cause}, so there is nothing to roll forward.`);
  }
  const stage = (at: number, label: string): Services => ({
    ...services,
    onProgress: ({ done }: Progress) => onProgress?.({ done: (at + done) / (rolling.length + 0.2), label }),
  });
  const reruns = new Map<number, Rerun | null>();
  for (const [at, { run }] of rolling.entries()) {
    try {
      reruns.set(run.id, await rerunOf(stage(at, run.label), run, to));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${run.label}: ${error.message}`) : error;
    }
  }
  // Parts may have been added, replaced or pinned meanwhile, and those stay as they are now.
  const rolled = (now: Part[], numbered: Numbering): Part[] => {
    const successors = new Map<number, StoredRun>();
    for (const part of now) {
      const rerun = reruns.get(part.run.id);
      if (rerun && !part.pinned) successors.set(part.run.id, rerun(numbered));
    }
    return now.map((part) => {
      const run = successors.get(part.run.id);
      if (run) return { ...part, run: recited(run, successors) };
      return pinned.includes(part.key) ? { pinned: true, ...part } : part;
    });
  };
  const comparing = {
    ...services,
    onProgress: () => onProgress?.({ done: 0.97, label: 'Comparing with the last issue' }),
  };
  await changeParts(comparing, id, rolled, { fromCurrent: true, period });
}
