import type { Progress, Run, StoredRun } from '#shared/analyses/run';
import type { IsoDate } from '#shared/dates';
import { InputError } from '#shared/errors';
import { newestSource } from '../../store/datasets';
import { saveRun } from '../../store/runs';
import { inTransaction } from '../../store/workspace';
import type { Services } from '../context';
import { previewRun, type RunRequest } from '../runs';
import { openStudy } from './open';
import { replaceParts } from './parts';

/** Null for a run that would come out as it is: it reads no rates, compares two given runs, or has no new data. */
function nextRequest({ db }: Services, run: StoredRun, to?: IsoDate): RunRequest | null {
  if (run.sources.length === 0 || run.kind === 'change') return null;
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

/** Reruns every part on the newest version of its data, up to `to` or else to the last quote. If one part fails, the study stays as it was. */
export async function rollForward(
  services: Services,
  id: number,
  { to, period }: { to?: IsoDate; period: string },
): Promise<void> {
  const { db, onProgress } = services;
  const { parts } = openStudy(db, id);
  const requests = parts.map(({ run }) => nextRequest(services, run, to));
  if (parts.every(({ run }) => run.sources.length === 0 || run.kind === 'change'))
    throw new InputError('Nothing in this study reads rates, so there is nothing to roll forward.');
  const stage = (at: number, label: string): Services => ({
    ...services,
    onProgress: ({ done }: Progress) => onProgress?.({ done: (at + done) / (parts.length + 0.2), label }),
  });
  const reruns: (Run | null)[] = [];
  for (const [at, request] of requests.entries()) {
    const { label } = parts[at].run;
    try {
      reruns.push(request && (await previewRun(stage(at, label), request)));
    } catch (error) {
      throw error instanceof InputError ? new InputError(`${label}: ${error.message}`) : error;
    }
  }
  const rolled = inTransaction(db, () =>
    parts.map(({ key, run }, at) => {
      const rerun = reruns[at];
      return { key, run: (rerun ? saveRun(db, rerun) : run).id };
    }),
  );
  const comparing = {
    ...services,
    onProgress: () => onProgress?.({ done: 0.97, label: 'Comparing with the last issue' }),
  };
  await replaceParts(comparing, id, rolled, { fromCurrent: true, period });
}
